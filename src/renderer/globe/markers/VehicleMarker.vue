<script setup lang="ts">
import { Truck, Warehouse } from '@lucide/vue'
import { destination } from '@shared/geo/earth'
import { computed } from 'vue'
import type { DrawnPoint } from '../shapes'
import { useGlobe } from '../store'
import GlobeMarker from './GlobeMarker.vue'

const { at, headingDeg = 0 } = defineProps<{
  kind: 'multirotor' | 'fixed-wing' | 'ugv' | 'base'
  at: DrawnPoint
  headingDeg?: number
  /** Written beside it. */
  label?: string
  /** The position is old, or only expected. */
  faint?: boolean
}>()
const globe = useGlobe()

/** Near the ground the aircraft is drawn a little above its foot, or it would hide the UGV under it. */
const LIFT_PX = 24
const LIFTED_BELOW_M = 30
const liftPx = computed(() => LIFT_PX * Math.max(0, 1 - (at.heightM ?? 0) / LIFTED_BELOW_M))

/** In screen terms, because tilting and turning the view change both. */
const pose = computed(() => {
  const ground = { lat: at.lat, lon: at.lon }
  const ahead = { ...destination(at, { distanceM: 1, bearingDeg: headingDeg }), heightM: at.heightM }
  const [here, below, next] = [at, ground, ahead].map((point) => globe.scene?.pixelOf(point))
  if (!here || !below || !next) return undefined
  return {
    foot: { x: below.x - here.x, y: below.y - here.y },
    turnDeg: (Math.atan2(next.x - here.x, here.y - next.y) * 180) / Math.PI,
  }
})
</script>

<template>
  <GlobeMarker :at class="vehicle" :class="[kind, { faint }]" :data-vehicle="kind">
    <span v-if="kind === 'ugv' || kind === 'base'" class="deck">
      <component :is="kind === 'base' ? Warehouse : Truck" :size="16" aria-hidden="true" />
    </span>
    <svg v-else-if="pose" width="1" height="1" aria-hidden="true">
      <g v-if="at.heightM" stroke="var(--text)" fill="var(--text)">
        <line :y1="-liftPx" :x2="pose.foot.x" :y2="pose.foot.y" />
        <circle :cx="pose.foot.x" :cy="pose.foot.y" r="2" />
      </g>
      <g :transform="`translate(0 ${-liftPx}) rotate(${pose.turnDeg})`">
        <path d="m0-20 7 9H-7Z" fill="var(--text)" />
        <circle r="13" :fill="`var(--${kind})`" stroke="var(--surface)" stroke-width="2" />
        <g v-if="kind === 'multirotor'" fill="none" stroke="var(--surface)" stroke-width="1.5">
          <path d="m-4-4 8 8m0-8-8 8" />
          <circle v-for="turn in 4" :key="turn" cx="4.5" cy="4.5" r="2.7" :transform="`rotate(${turn * 90})`" />
        </g>
        <path
          v-else
          d="M0-9 1.5-7v4L9 1v2L1.5 1v4L4 7v1.5L0 7.5l-4 1V7l2.5-2V1L-9 3V1l7.5-4v-4Z"
          fill="var(--surface)"
        />
      </g>
    </svg>
    <span v-if="label" class="label card">{{ label }}</span>
  </GlobeMarker>
</template>

<style scoped>
.vehicle {
  z-index: 2;
}
.ugv,
.base {
  z-index: 1;
}
.faint {
  opacity: 0.5;
}
svg {
  overflow: visible;
}
.deck {
  display: grid;
  place-items: center;
  width: 32px;
  height: 28px;
  border: 2px solid var(--surface);
  border-radius: 7px;
  background: var(--drive);
  box-shadow: var(--shadow);
  color: #000;
}
.label {
  position: absolute;
  bottom: 1px;
  left: 20px;
  padding: 0 5px;
  white-space: nowrap;
}
.deck + .label {
  top: 1px;
  bottom: auto;
}
</style>
