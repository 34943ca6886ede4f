<script setup lang="ts">
import type { Position } from '@shared/geo/earth'
import { groundHeightM } from '@shared/geo/terrain'
import type { ReviewedLog } from '@shared/review'
import { surveyPattern } from '@shared/survey/camera'
import { computed } from 'vue'
import { follow } from '../fly/scene/follow'
import LiveVehicle from '../fly/scene/LiveVehicle.vue'
import { swaths } from '../fly/scene/trail'
import GlobeLayer from '../globe/layers/GlobeLayer.vue'
import { planShapes } from '../globe/layers/plan'
import type { DrawnPoint, Shape } from '../globe/shapes'
import { FILLS, LINES } from '../globe/styles'
import { useReview } from './store'

const { log } = defineProps<{ log: ReviewedLog }>()
const review = useReview()

const PLAN_OPACITY = 0.45

const terrain = computed(() => log.against?.project.site.terrain ?? [])

/** With no terrain, heights are drawn above home. */
function drawn({ lat, lon, altM }: Position, heightM: number | null): DrawnPoint {
  if (heightM === null) return { lat, lon }
  const groundM = groundHeightM(terrain.value, { lat, lon })
  return { lat, lon, heightM: Math.max(0, groundM === undefined ? heightM : altM - groundM) }
}

const planned = computed(() => (log.against ? planShapes(log.against.plan, terrain.value) : []))

const coverage = computed((): Shape[] => {
  if (!log.against || !log.coverage) return []
  const { spacingM } = surveyPattern(log.against.project.settings)
  const bands = log.coverage.covered.flatMap(([from, to]) =>
    swaths(
      [from, to].map((place) => ({ ...place, altM: 0, cameraOn: place === from })),
      spacingM,
    ),
  )
  return [
    { fill: FILLS.covered, polygons: bands.map((outline) => [outline]) },
    { line: LINES.gap, paths: log.coverage.gaps },
  ]
})

const tracks = computed((): Shape[] => {
  const paths = log.vehicles.map(({ kind, track }) =>
    track.map((point) => drawn(point, kind === 'rover' ? null : point.heightM)),
  )
  return [{ line: LINES.flown, paths: paths.filter((path) => path.length > 1) }]
})

/** A vehicle that is in several files is shown from the one that has heard it last. */
const placed = computed(() =>
  review.replayed.flatMap((vehicle, index, all) => {
    const { position, heightM, airborne } = vehicle.telemetry
    const isSuperseded = all.some(
      (other) => other.name === vehicle.name && (other.positionAgeMs ?? Infinity) < (vehicle.positionAgeMs ?? 0),
    )
    return position && !isSuperseded ? { vehicle, index, at: drawn(position, airborne ? heightM : null) } : []
  }),
)

follow(() => placed.value.find(({ index }) => index === review.chosen)?.at)
</script>

<template>
  <GlobeLayer level="plan" :shapes="coverage" />
  <GlobeLayer level="highlight" :shapes="planned" :opacity="PLAN_OPACITY" />
  <GlobeLayer level="live" :shapes="tracks" />
  <LiveVehicle v-for="{ vehicle, index, at } in placed" :key="index" :vehicle :at />
</template>
