<script setup lang="ts">
import { formatLatLon } from '@shared/geo/earth'
import { computed } from 'vue'
import GlobeMarker from '../../globe/markers/GlobeMarker.vue'
import type { DrawnPoint } from '../../globe/shapes'
import { useGlobe } from '../../globe/store'
import { isPositionStale, type Shown } from '../store'
import { MODELS } from './models'
import { polygonsOf } from './projection'

const { vehicle, at, trailEnd } = defineProps<{
  vehicle: Shown
  at: DrawnPoint
  /** The trail is redrawn seldom, so the marker draws the rest of it. */
  trailEnd?: DrawnPoint
}>()
const globe = useGlobe()

const polygons = computed(() => {
  const { attitude, headingDeg } = vehicle.telemetry
  const pose = { rollDeg: 0, pitchDeg: 0, ...attitude, headingDeg: headingDeg ?? 0 }
  return polygonsOf(MODELS[vehicle.kind], pose, globe.viewpoint)
})

function offsetOf(place?: DrawnPoint): { x: number; y: number } {
  const [here, there] = [at, place ?? at].map((point) => globe.scene?.pixelOf(point))
  return here && there ? { x: there.x - here.x, y: there.y - here.y } : { x: 0, y: 0 }
}

const label = computed(() =>
  isPositionStale(vehicle) ? `${vehicle.name}, last seen at\n${formatLatLon(at)}` : vehicle.name,
)
const foot = computed(() => offsetOf({ lat: at.lat, lon: at.lon }))
const tail = computed(() => offsetOf(trailEnd))
</script>

<template>
  <GlobeMarker :at :class="[vehicle.kind, { stale: isPositionStale(vehicle) }]" :data-vehicle="vehicle.name">
    <svg width="1" height="1" aria-hidden="true">
      <line :x2="tail.x" :y2="tail.y" stroke="var(--text)" stroke-width="2" />
      <ellipse :cx="foot.x" :cy="foot.y" rx="5" ry="3" fill="var(--text)" opacity="0.5" />
      <line :x2="foot.x" :y2="foot.y" stroke="var(--text)" stroke-dasharray="2 2" />
      <g class="model" stroke="var(--text)" stroke-width="0.8" stroke-linejoin="round">
        <polygon
          v-for="({ points, colour, opacity }, index) in polygons"
          :key="index"
          :points
          :fill="`var(--${colour})`"
          :fill-opacity="opacity"
        />
      </g>
    </svg>
    <span class="label card">{{ label }}</span>
  </GlobeMarker>
</template>

<style scoped>
.marker {
  z-index: 3;
}
.rover {
  z-index: 2;
}
svg {
  overflow: visible;
}
.label {
  position: absolute;
  bottom: 12px;
  left: 32px;
  padding: 0 6px;
  font-size: 13px;
  white-space: pre;
}
.rover .label {
  top: -8px;
  bottom: auto;
}
.stale .model {
  opacity: 0.5;
  filter: grayscale(1);
}
.stale .label {
  border-color: var(--danger);
  color: var(--danger);
}
</style>
