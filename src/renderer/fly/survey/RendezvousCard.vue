<script setup lang="ts">
import type { Rendezvous } from '@shared/flight'
import { computed } from 'vue'
import { formatDuration, formatPercent } from '../../ui/format'
import UiFigure from '../../ui/UiFigure.vue'
import { isStale, useFly } from '../store'
import { countdown, percentOrUnknown, UNKNOWN } from '../words'

const { rendezvous, reserve } = defineProps<{ rendezvous: Rendezvous; reserve: number }>()
const fly = useFly()

const isOld = computed(() => !fly.uav || isStale(fly.uav))
const isUgvSent = computed(
  () => fly.survey?.trips.some(({ kind, status }) => kind === 'drive' && status === 'underway') || fly.conduct !== null,
)

const ugv = computed(() => {
  const { ugvInS, spareS } = rendezvous
  if (ugvInS === null) return { value: UNKNOWN, note: 'not seen there' }
  if (spareS === null) return { value: 'Parked', note: 'and waiting' }
  const note = `${formatDuration(Math.abs(spareS))} ${spareS < 0 ? 'late' : 'early'}`
  return { value: countdown(ugvInS), note: isUgvSent.value || spareS < 0 ? note : 'if started now', isBad: spareS < 0 }
})
</script>

<template>
  <section class="rendezvous numeric" :class="{ stale: isOld }" aria-label="Next rendezvous">
    <h2>Next rendezvous{{ isOld ? ', as last known' : '' }}</h2>
    <div>
      <UiFigure label="UAV lands in" :value="countdown(rendezvous.uavInS)" />
      <p class="caption">sortie {{ rendezvous.sortie + 1 }}</p>
    </div>
    <div :class="{ bad: ugv.isBad }">
      <UiFigure :label="rendezvous.ugvInS ? 'UGV there in' : 'UGV'" :value="ugv.value" />
      <p class="caption">{{ ugv.note }}</p>
    </div>
    <div :class="{ bad: (rendezvous.expectedBattery ?? 1) < reserve }">
      <UiFigure label="Battery then" :value="percentOrUnknown(rendezvous.expectedBattery)" />
      <p class="caption">plan {{ formatPercent(rendezvous.plannedBattery) }}</p>
    </div>
  </section>
</template>

<style scoped>
.rendezvous {
  display: grid;
  grid-template-columns: 1fr 1.15fr auto;
  gap: 2px 8px;
}
h2 {
  grid-column: 1 / -1;
}
.rendezvous :deep(dd) {
  font-size: 26px;
}
.bad,
.bad > p {
  color: var(--danger);
}
.stale :deep(dd) {
  color: var(--muted);
  font-style: italic;
}
</style>
