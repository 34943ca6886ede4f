<script setup lang="ts">
import { ZoomIn } from '@lucide/vue'
import type { FlownSortie } from '@shared/review'
import { computed } from 'vue'
import { UNKNOWN } from '../../fly/words'
import { formatClock, formatDistance, formatDuration, formatMeasure, formatPercent } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import { useReview } from '../store'

interface Row {
  label: string
  flown: string
  planned: string
  change: number | null
}

const { sortie } = defineProps<{ sortie: FlownSortie; index: number }>()
const review = useReview()

/** A sortie that lands further from its planned place was cut short, or sent elsewhere. */
const ELSEWHERE_M = 15
const NOTABLE = 0.1

const rows = computed(() => {
  const row = (
    label: string,
    key: 'durationS' | 'energyWh' | 'waitS' | 'stopS',
    format: (value: number) => string,
  ): Row[] => {
    const [flown, planned] = [sortie[key], sortie.planned?.[key] ?? null]
    if (flown === null || (key === 'waitS' && flown < 5 && !planned)) return []
    const change = planned && key !== 'waitS' ? flown / planned - 1 : null
    return [{ label, flown: format(flown), planned: planned === null ? UNKNOWN : format(planned), change }]
  }
  return [
    ...row('Time', 'durationS', formatDuration),
    ...row(sortie.energyFrom === 'gauge' ? 'Energy, by gauge' : 'Energy', 'energyWh', (wh) =>
      formatMeasure(wh, 'Wh', 1),
    ),
    ...row('Wait to land', 'waitS', formatDuration),
    ...row('Stop after it', 'stopS', formatDuration),
  ]
})

const remarks = computed(() => {
  const { planned, offUgvM, hasGap } = sortie
  const { crossTrack, offPlanM = 0 } = planned ?? {}
  return [
    crossTrack &&
      `Off its passes by ${formatDistance(crossTrack.rmsM)} (RMS), and at most ${formatDistance(crossTrack.mostM)}.`,
    offUgvM !== null && `Landed ${formatDistance(offUgvM)} from the UGV.`,
    offPlanM > ELSEWHERE_M && `It came down ${formatDistance(offPlanM)} from the planned place.`,
    hasGap && 'The log has a gap in it.',
  ]
    .filter(Boolean)
    .join(' ')
})

function show(): void {
  review.zoom(sortie.startS, sortie.startS + sortie.durationS)
  review.seek(sortie.startS)
}
</script>

<template>
  <li>
    <header class="row">
      <h2 class="grow">{{ sortie.planned?.name ?? `Flight ${index + 1}` }}</h2>
      <UiButton size="small" variant="quiet" class="numeric" :icon="ZoomIn" title="Go to it" @click="show">
        {{ formatClock(sortie.startS) }}
      </UiButton>
    </header>
    <table class="numeric">
      <thead v-if="sortie.planned" class="caption">
        <tr>
          <td />
          <th>Planned</th>
          <th>Flown</th>
          <th><span class="unseen">Difference</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, flown, planned, change } in rows" :key="label">
          <th scope="row">{{ label }}</th>
          <td v-if="sortie.planned">{{ planned }}</td>
          <td class="flown">{{ flown }}</td>
          <td v-if="sortie.planned" class="change" :class="{ notable: (change ?? 0) > NOTABLE }">
            {{
              change === null
                ? ''
                : `${change < -0.005 ? '−' : change < 0.005 ? '' : '+'}${formatPercent(Math.abs(change))}`
            }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="remarks" class="caption">{{ remarks }}</p>
  </li>
</template>

<style scoped>
li {
  padding: 6px 16px 10px;
  border-top: 1px solid var(--border);
}
header {
  margin-right: -8px;
}
table {
  width: 100%;
  margin-bottom: 2px;
  border-collapse: collapse;
  font-size: 13px;
  text-align: right;
  white-space: nowrap;
  table-layout: fixed;
}
th {
  position: relative;
  font-weight: 400;
}
th[scope='row'] {
  text-align: left;
}
thead th:last-child {
  width: 52px;
}
.flown {
  font-weight: 600;
}
.change {
  color: var(--muted);
}
.notable {
  color: var(--danger);
  font-weight: 650;
}
</style>
