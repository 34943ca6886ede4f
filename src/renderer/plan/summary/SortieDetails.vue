<script setup lang="ts">
import { formatLatLon } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import { formatClock, formatDistance, formatDuration, formatPercent } from '../../ui/format'
import { fullBatteryWh } from '../timeline/lanes'
import { hoverS } from './totals'

const { plan, index, swaps } = defineProps<{ plan: Plan; index: number; swaps: boolean }>()

/** In the order that things happen. The drives' times are a driver's schedule. */
const lines = computed(() => {
  const sortie = plan.sorties[index]
  const stop = plan.stops.at(index)
  const charge = (wh: number): string => formatPercent(wh / fullBatteryWh(plan))
  const drives = (kind: 'drive' | 'ride', name: string): [string, string][] =>
    plan.drives
      .filter((drive) => drive.kind === kind && drive.sortie === index)
      .map(({ ugv, lengthM, startS, endS }) => [
        plan.ugvStarts.length > 1 ? `${name}, UGV ${ugv + 1}` : name,
        `${formatDistance(lengthM)}, ${formatClock(startS)} to ${formatClock(endS)}`,
      ])
  const lines = drives('ride', 'Ride')
  lines.push(['Take-off', formatLatLon(takeoffOf(sortie))], ...drives('drive', 'Drive'))
  if (hoverS([sortie]) > 0) lines.push(['Hover', `${formatDuration(hoverS([sortie]))}, for the UGV`])
  lines.push(['Landing', formatLatLon(touchdownOf(sortie))])
  if (stop && stop.chargeS > 0) {
    const reached = charge(touchdownOf(sortie).batteryWh + stop.chargedWh)
    lines.push([swaps ? 'Swap' : 'Charge', `${formatDuration(stop.chargeS)}, to ${reached}`])
  }
  if (stop && stop.waitS > 0) lines.push(['Hold', `${formatDuration(stop.waitS)}, for the next UGV`])
  return lines
})
</script>

<template>
  <dl>
    <template v-for="([term, text], line) in lines" :key="line">
      <dt class="caption">{{ term }}</dt>
      <dd>{{ text }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 2px 12px;
  padding: 2px 8px 8px;
  font-size: 12.5px;
}
dd {
  text-align: right;
}
</style>
