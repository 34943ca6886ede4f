<script setup lang="ts">
import { LocalFrame } from '@shared/geo/local-frame'
import { computed } from 'vue'
import { showsMap } from '../maps/backdrop'
import { useGlobe } from '../store'
import GlobeLayer from './GlobeLayer.vue'
import { gridShape, gridStepM } from './grid'

const globe = useGlobe()

/** From further away the Earth is too round for a square grid. */
const FLAT_RANGE_M = 1_500_000

// Each input is rounded on its own, so that the grid is rebuilt only after a long move.
const SQUARES_PER_MOVE = 10
const lat = computed(() => Math.round(globe.viewpoint.centre.lat * 10) / 10)
const lon = computed(() => Math.round(globe.viewpoint.centre.lon * 10) / 10)
const frame = computed(() => new LocalFrame({ lat: lat.value, lon: lon.value }))
const stepM = computed(() => gridStepM(globe.metresPerPixel))
const x = computed(() => snapped(frame.value.toLocal(globe.viewpoint.centre).x))
const y = computed(() => snapped(frame.value.toLocal(globe.viewpoint.centre).y))
const shapes = computed(() => [gridShape(frame.value, { x: x.value, y: y.value }, stepM.value)])

function snapped(metres: number): number {
  const moveM = stepM.value * SQUARES_PER_MOVE
  return Math.round(metres / moveM) * moveM
}
</script>

<template>
  <GlobeLayer v-if="!showsMap && globe.viewpoint.rangeM <= FLAT_RANGE_M" level="grid" :shapes />
</template>
