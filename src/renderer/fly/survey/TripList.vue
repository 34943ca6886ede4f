<script setup lang="ts">
import { Circle, CircleAlert, CircleCheck, CircleDot, CircleMinus, Upload } from '@lucide/vue'
import type { Survey, TripState } from '@shared/flight'
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import { formatDuration } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import { act } from './actions'

const { survey, plan } = defineProps<{ survey: Survey; plan: Plan; byHand: boolean }>()

const STATUSES = {
  waiting: { icon: Circle, word: '' },
  underway: { icon: CircleDot, word: 'Under way' },
  done: { icon: CircleCheck, word: 'Done' },
  interrupted: { icon: CircleAlert, word: 'Ended early' },
  skipped: { icon: CircleMinus, word: 'Skipped' },
}

function spanOf({ kind, index }: TripState): { startS: number; endS: number } {
  if (kind === 'drive') return plan.drives[index]
  return { startS: takeoffOf(plan.sorties[index]).timeS, endS: touchdownOf(plan.sorties[index]).timeS }
}

const rows = computed(() => survey.trips.map((trip) => ({ trip, ...spanOf(trip) })).sort((a, b) => a.startS - b.startS))
</script>

<template>
  <ol aria-label="Sorties and drives">
    <li v-for="{ trip, startS, endS } in rows" :key="trip.name" class="row" :class="trip.status">
      <component :is="STATUSES[trip.status].icon" :size="16" aria-hidden="true" />
      <span class="name">{{ trip.name }}</span>
      <span class="caption numeric grow">{{ formatDuration(endS - startS) }}</span>
      <span class="status">{{ STATUSES[trip.status].word }}</span>
      <UiButton
        v-if="byHand"
        size="small"
        variant="quiet"
        :icon="Upload"
        :label="`Upload ${trip.name.toLowerCase()} out of turn`"
        :disabled="!trip.vehicleId || trip.status === 'underway'"
        @click="act(trip.vehicleId, 'upload', trip)"
      />
    </li>
  </ol>
</template>

<style scoped>
li {
  min-height: 28px;
  --status: var(--control-border);
}
.underway {
  --status: var(--accent);
}
.done {
  --status: var(--good);
}
.interrupted {
  --status: var(--danger);
}
.skipped {
  --status: var(--muted);
}
li > svg,
.status {
  color: var(--status);
  font-size: 13px;
  font-weight: 600;
}
.name {
  width: 64px;
  font-weight: 550;
  white-space: nowrap;
}
</style>
