<script setup lang="ts">
import { computed, onUnmounted, watch, watchEffect } from 'vue'
import { theme } from '../../ui/theme'
import { Batch } from '../scene/batch'
import type { Level, Shape } from '../shapes'
import { useGlobe } from '../store'

// New `shapes` are built afresh, so pass a computed value. A new `opacity` costs nothing.
const { level, shapes, opacity = 1 } = defineProps<{ level: Level; shapes: Shape[]; opacity?: number }>()
const globe = useGlobe()

const layer = globe.scene?.layer(level)
const batches = computed(() =>
  shapes
    .filter((shape) => ('line' in shape ? shape.paths : shape.polygons).length > 0)
    .map((shape) => new Batch(shape)),
)

watchEffect(() => layer?.replace(batches.value))
watch([batches, theme, () => opacity], () => layer?.paint(opacity), { immediate: true })
onUnmounted(() => layer?.replace([]))
</script>

<template>
  <slot />
</template>
