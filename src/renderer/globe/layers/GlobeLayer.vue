<script setup lang="ts">
import { shallowRef, watch, watchEffect } from 'vue'
import { theme } from '../../ui/theme'
import { Batch } from '../scene/batch'
import type { Level, Shape } from '../shapes'
import { useGlobe } from '../store'

// New `shapes` are built afresh, so pass a computed value. A new `opacity` costs nothing.
const { level, shapes, opacity = 1 } = defineProps<{ level: Level; shapes: Shape[]; opacity?: number }>()
const globe = useGlobe()
const batches = shallowRef<Batch[]>([])

watchEffect((onCleanup) => {
  if (!globe.scene) return
  const built = shapes
    .filter((shape) => ('line' in shape ? shape.paths : shape.polygons).length > 0)
    .map((shape) => new Batch(shape))
  onCleanup(globe.scene.add(level, built))
  batches.value = built
})

watch(
  [batches, theme, () => opacity],
  () => {
    for (const batch of batches.value) batch.paint(opacity)
    globe.scene?.redraw()
  },
  { immediate: true },
)
</script>

<template>
  <slot />
</template>
