<script setup lang="ts">
import type { TrackPoint } from '@shared/fleet'
import type { TerrainGrid } from '@shared/geo/terrain'
import { computed } from 'vue'
import { aboveGround } from '../../globe/ground'
import GlobeLayer from '../../globe/layers/GlobeLayer.vue'
import type { Shape } from '../../globe/shapes'
import { FILLS, LINES } from '../../globe/styles'
import { swaths } from './trail'

const { points, terrain, groundM, spacingM } = defineProps<{
  points: TrackPoint[]
  terrain: TerrainGrid[]
  /** Where there is no terrain. Left out for a vehicle that keeps to the ground. */
  groundM?: number
  spacingM: number
}>()

const covered = computed((): Shape[] => [
  { fill: FILLS.covered, polygons: swaths(points, spacingM).map((outline) => [outline]) },
])

const flown = computed((): Shape[] => {
  const path = points.map((point) =>
    groundM === undefined
      ? { lat: point.lat, lon: point.lon }
      : aboveGround(point, terrain, [{ ...point, altM: groundM }]),
  )
  return [{ line: LINES.flown, paths: path.length > 1 ? [path] : [] }]
})
</script>

<template>
  <GlobeLayer level="plan" :shapes="covered" />
  <GlobeLayer level="live" :shapes="flown" />
</template>
