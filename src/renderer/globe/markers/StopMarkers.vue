<script setup lang="ts">
import { touchdownOf, type Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import type { Pixel } from '../scene/globe'
import { useGlobe } from '../store'
import GlobeMarker from './GlobeMarker.vue'

const { plan, sortie } = defineProps<{ plan: Plan; sortie?: number }>()
defineEmits<{ choose: [sortie: number] }>()
const globe = useGlobe()

const CROWDED_PX = 24

/** A stop shrinks to a dot where its number would cover another's. The chosen sortie's never does. */
const stops = computed(() => {
  const landings = plan.sorties.map((flown, index) => ({ index, at: touchdownOf(flown) }))
  const numbered: Pixel[] = []
  return landings
    .sort((a, b) => Number(b.index === sortie) - Number(a.index === sortie))
    .map((landing) => {
      const pixel = globe.scene?.pixelOf(landing.at)
      const crowded = !pixel || numbered.some(({ x, y }) => Math.hypot(x - pixel.x, y - pixel.y) < CROWDED_PX)
      if (!crowded) numbered.push(pixel)
      return { ...landing, crowded }
    })
    .sort((a, b) => Number(b.crowded) - Number(a.crowded))
})
</script>

<template>
  <GlobeMarker v-for="{ index, at, crowded } in stops" :key="index" :at>
    <button
      :class="{ crowded, other: sortie !== undefined && index !== sortie }"
      tabindex="-1"
      :title="`Sortie ${index + 1} lands here`"
      @click="$emit('choose', index)"
    >
      {{ crowded ? '' : index + 1 }}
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
.crowded {
  min-width: 9px;
  height: 9px;
  padding: 0;
}
.other {
  border-color: var(--control-border);
  color: var(--muted);
}
</style>
