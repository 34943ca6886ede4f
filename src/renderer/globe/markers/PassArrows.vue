<script setup lang="ts">
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Plan, Sortie } from '@shared/plan/plan'
import { computed } from 'vue'
import { abovePlanGround } from '../ground'
import { useGlobe } from '../store'

const { plan, terrain, sortie } = defineProps<{ plan: Plan; terrain: TerrainGrid[]; sortie: Sortie }>()
const globe = useGlobe()

const SHORTEST_PX = 30

const passes = computed(() => {
  const drawn = abovePlanGround(plan, terrain)
  return sortie.legs
    .filter(({ kind }) => kind === 'pass')
    .map(({ mode, points }) => ({ mode, ends: [points[0], points[points.length - 1]].map(drawn) }))
})

const arrows = computed(() =>
  passes.value.flatMap(({ mode, ends }) => {
    const [from, to] = ends.map((end) => globe.scene?.pixelOf(end))
    if (!from || !to || Math.hypot(to.x - from.x, to.y - from.y) < SHORTEST_PX) return []
    const angleDeg = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI
    return [{ mode, transform: `translate(${(from.x + to.x) / 2} ${(from.y + to.y) / 2}) rotate(${angleDeg})` }]
  }),
)
</script>

<template>
  <svg aria-hidden="true">
    <path
      v-for="({ mode, transform }, index) in arrows"
      :key="index"
      d="M7 0-5 5.5-2.5 0-5-5.5Z"
      :transform
      :fill="`var(--${mode})`"
    />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
