<script setup lang="ts">
import { ArrowDown } from '@lucide/vue'
import type { Settings } from '@shared/project/settings'
import { formatMeasure, formatNumber } from '../../ui/format'
import { useGlobe } from '../store'

defineProps<{ wind: Settings['wind'] }>()
const globe = useGlobe()
</script>

<template>
  <p class="card row">
    <ArrowDown :size="18" :style="{ rotate: `${wind.fromDeg - globe.viewpoint.headingDeg}deg` }" aria-hidden="true" />
    Wind {{ formatMeasure(wind.speedMps, 'm/s', 1) }} from {{ formatNumber(wind.fromDeg) }}°
  </p>
</template>

<style scoped>
p {
  flex: none;
  padding: 4px 10px;
  font-size: 12px;
  font-weight: 550;
}
</style>
