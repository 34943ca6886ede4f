<script setup lang="ts">
import { computed } from 'vue'
import { formatDistance } from '../../ui/format'
import { gridStepM } from '../layers/grid'
import { useGlobe } from '../store'
import { metresPerPixel, type Size } from '../viewpoint'

const { size } = defineProps<{ size: Size }>()
const globe = useGlobe()

const scale = computed(() => metresPerPixel(globe.viewpoint.rangeM, size))
/** One square of the grid, so that the grid is the scale where a tilt distorts it. */
const lengthM = computed(() => gridStepM(scale.value))
</script>

<template>
  <div class="scale" title="One square of the grid">
    {{ formatDistance(lengthM) }}
    <div :style="{ width: `${lengthM / scale}px` }" />
  </div>
</template>

<style scoped>
.scale {
  display: grid;
  flex: none;
  justify-items: end;
  font-size: 12px;
  font-weight: 600;
}
.scale > div {
  height: 6px;
  border: 2px solid var(--text);
  border-top: 0;
}
</style>
