<script setup lang="ts">
import { computed } from 'vue'
import { formatDistance } from '../../ui/format'
import { setUnits, units } from '../../ui/units'
import { gridStepM } from '../layers/grid'
import { useGlobe } from '../store'

const globe = useGlobe()

/** One square of the grid, so that the grid is the scale where a tilt distorts it. */
const lengthM = computed(() => gridStepM(globe.metresPerPixel))
const other = computed(() => (units.value === 'metric' ? 'imperial' : 'metric'))
</script>

<template>
  <button class="scale" :title="`One square of the grid. Click for ${other} units.`" @click="setUnits(other)">
    {{ formatDistance(lengthM) }}
    <span :style="{ width: `${lengthM / globe.metresPerPixel}px` }" />
  </button>
</template>

<style scoped>
.scale {
  display: grid;
  flex: none;
  justify-items: end;
  font-size: 12px;
  font-weight: 600;
  pointer-events: auto;
}
.scale > span {
  height: 6px;
  border: 2px solid var(--text);
  border-top: 0;
}
</style>
