<script setup lang="ts">
import type { LatLon } from '@shared/geo/earth'
import { touchdownOf, type Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import type { Pixel } from '../scene/globe'
import { useGlobe } from '../store'
import GlobeMarker from './GlobeMarker.vue'

const { plan, sortie } = defineProps<{ plan: Plan; sortie?: number; passive?: boolean }>()
defineEmits<{ choose: [sortie: number] }>()
const globe = useGlobe()

const CROWDED_PX = 26

/** Stops that would cover each other share one marker. The chosen sortie's stop leads its group. */
const groups = computed(() => {
  const stops = plan.sorties.map((flown, index) => ({ index, at: touchdownOf(flown) }))
  const found: { index: number; at: LatLon; pixel: Pixel; numbers: number[] }[] = []
  for (const { index, at } of stops.sort((a, b) => Number(b.index === sortie) - Number(a.index === sortie))) {
    const pixel = globe.scene?.pixelOf(at)
    if (!pixel) continue
    const near = found.find((group) => Math.hypot(group.pixel.x - pixel.x, group.pixel.y - pixel.y) < CROWDED_PX)
    if (near) near.numbers.push(index + 1)
    else found.push({ index, at, pixel, numbers: [index + 1] })
  }
  return found
})
</script>

<template>
  <GlobeMarker v-for="{ index, at, numbers } in groups" :key="index" :at>
    <button
      :class="{ other: sortie !== undefined && index !== sortie, passive }"
      tabindex="-1"
      :title="numbers.length > 1 ? `Sorties ${numbers.join(', ')} land about here` : `Sortie ${index + 1} lands here`"
      @click="$emit('choose', index)"
    >
      {{ numbers.length > 2 ? `${index + 1}…` : numbers.join(', ') }}
    </button>
  </GlobeMarker>
</template>

<style scoped>
button {
  min-width: 24px;
  height: 24px;
  padding: 0 3px;
  border: 2.5px solid var(--charge);
  border-radius: 12px;
  background: var(--surface);
  box-shadow: var(--shadow);
  line-height: 1;
  pointer-events: auto;
}
.passive {
  pointer-events: none;
}
.other {
  border-color: var(--control-border);
  color: var(--muted);
}
</style>
