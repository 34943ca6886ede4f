<script setup lang="ts">
import type { LoggedVehicle } from '@shared/review'
import { computed } from 'vue'
import { VTOL_STATES } from '../../fly/words'
import { useReview } from '../store'
import { armedModes, bandsOf } from './bands'

const { vehicle } = defineProps<{ vehicle: LoggedVehicle; gutterPx: number }>()
const review = useReview()

const COLOURS = { multirotor: 'multirotor', fixedWing: 'fixed-wing', toFixedWing: 'muted', toMultirotor: 'muted' }

const modes = computed(() => armedModes(vehicle.modes, vehicle.armed))
const rows = computed(() => {
  const names = [...new Set(modes.value.map(({ value }) => value))].filter((name) => name !== null)
  const mode = bandsOf(modes.value, review.range).map(({ value, ...band }) => ({
    ...band,
    text: value ?? 'Disarmed',
    colour: value === null ? null : ['accent', 'good', 'warning', 'muted'][names.indexOf(value) % 4],
  }))
  const vtol = bandsOf(vehicle.vtolStates, review.range).map(({ value, ...band }) => ({
    ...band,
    text: VTOL_STATES[value],
    colour: COLOURS[value],
  }))
  return [{ label: 'Mode', bands: mode }, ...(vehicle.vtolStates.length > 0 ? [{ label: 'VTOL', bands: vtol }] : [])]
})
</script>

<template>
  <div v-for="{ label, bands } in rows" :key="label" class="row band-row">
    <span class="caption" :style="{ width: `${gutterPx}px` }">{{ label }}</span>
    <ol class="grow" :aria-label="`${label} over time`">
      <li
        v-for="{ left, width, text, colour } in bands"
        :key="left"
        :class="{ idle: !colour }"
        :style="{
          left: `${100 * left}%`,
          width: `${100 * width}%`,
          background: colour ? `var(--${colour})` : undefined,
        }"
      >
        <span :class="{ unseen: width < 0.009 * text.length }">{{ text }}</span>
      </li>
    </ol>
  </div>
</template>

<style scoped>
.band-row {
  gap: 0;
  margin-bottom: 2px;
}
ol {
  position: relative;
  height: 17px;
  background: var(--sunken);
}
li {
  position: absolute;
  inset-block: 0;
  overflow: hidden;
  box-shadow: inset -1px 0 var(--surface);
  color: var(--on-accent);
  font-size: 11px;
  font-weight: 600;
  line-height: 17px;
  text-indent: 5px;
  white-space: nowrap;
}
.idle {
  color: var(--muted);
  font-weight: 400;
}
</style>
