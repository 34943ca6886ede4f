<script setup lang="ts">
import { ArrowDown } from '@lucide/vue'
import type { Settings } from '@shared/project/settings'
import { formatNumber } from '../../ui/format'
import { useGlobe } from '../store'

defineProps<{ wind: Settings['wind'] }>()
const globe = useGlobe()
</script>

<template>
  <p class="card row">
    <ArrowDown :size="18" :style="{ rotate: `${wind.fromDeg - globe.viewpoint.headingDeg}deg` }" aria-hidden="true" />
    Wind {{ formatNumber(wind.speedMps, 1) }} m/s from {{ formatNumber(wind.fromDeg) }}°
  </p>
</template>

<style scoped>
p {
  padding: 5px 10px;
  font-size: 13px;
  font-weight: 550;
}
</style>
