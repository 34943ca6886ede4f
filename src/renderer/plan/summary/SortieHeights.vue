<script setup lang="ts">
import type { TerrainGrid } from '@shared/geo/terrain'
import { takeoffOf, touchdownOf, type Sortie } from '@shared/plan/plan'
import { computed } from 'vue'
import { formatMeasure } from '../../ui/format'
import HeightChart from '../timeline/HeightChart.vue'
import { heightProfile, heightRange } from '../timeline/heights'
import { flightS } from './totals'

const { sortie, terrain } = defineProps<{ sortie: Sortie; terrain: readonly TerrainGrid[]; ceilingM: number }>()

const SAMPLES = 320

const profile = computed(() => heightProfile(sortie, terrain, flightS([sortie]) / SAMPLES))
const range = computed(() => heightRange(sortie, terrain))
const caption = computed(() => {
  const { knownM, gaps } = range.value
  if (knownM.length === 0) return 'The ground below is unknown.'
  const heights = [...new Set(knownM.map((metres) => formatMeasure(metres, 'm')))].join(' to ')
  return `${heights} above ${terrain.length === 0 ? 'ground taken as flat' : 'the ground'}${gaps ? ', where known' : ''}.`
})
</script>

<template>
  <figure>
    <div>
      <HeightChart
        :flights="[profile]"
        :from-s="takeoffOf(sortie).timeS"
        :to-s="touchdownOf(sortie).timeS"
        :ceiling-m
      />
    </div>
    <figcaption class="caption">{{ caption }} The ceiling is dashed.</figcaption>
  </figure>
</template>

<style scoped>
figure {
  padding: 0 8px 8px;
}
div {
  height: 72px;
  margin-bottom: 4px;
  padding: 6px 6px 0;
  border-radius: 4px;
  background: var(--surface);
}
</style>
