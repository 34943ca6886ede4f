<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { ref, watch } from 'vue'
import { station } from '../station'
import { attempt } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'
import UiMeter from '../ui/UiMeter.vue'
import UiTabs from '../ui/UiTabs.vue'
import ChartsTab from './charts/ChartsTab.vue'
import ExportBar from './findings/ExportBar.vue'
import ProfileTab from './findings/ProfileTab.vue'
import SortiesTab from './findings/SortiesTab.vue'
import FlightLibrary from './library/FlightLibrary.vue'
import RecordsTab from './records/RecordsTab.vue'
import { useReview } from './store'
import { formatDate } from './words'

const review = useReview()

const TABS = [
  { value: 'sorties', label: 'Sorties' },
  { value: 'charts', label: 'Charts' },
  { value: 'records', label: 'Events' },
  { value: 'profile', label: 'Calibration' },
] as const
const tab = ref<(typeof TABS)[number]['value']>('sorties')

const close = (): Promise<boolean> => attempt(() => station.closeReview())
watch(
  () => review.opened,
  () => (tab.value = 'sorties'),
)
</script>

<template>
  <template v-if="review.log">
    <header class="row">
      <UiButton size="small" variant="quiet" :icon="ArrowLeft" @click="close">All flights</UiButton>
      <span class="grow caption truncate numeric">{{ formatDate(review.log.unixMs) }}</span>
    </header>
    <UiTabs v-model="tab" class="tabs" label="Review" :tabs="TABS" />
    <div :key="tab" class="body" role="tabpanel" tabindex="0" aria-label="Findings">
      <SortiesTab v-if="tab === 'sorties'" :log="review.log" />
      <ProfileTab v-else-if="tab === 'profile'" :log="review.log" />
      <p v-else-if="!review.vehicle" class="caption reading">This log holds no vehicle.</p>
      <ChartsTab v-else-if="tab === 'charts'" :vehicle="review.vehicle" />
      <RecordsTab v-else :vehicle="review.vehicle" />
    </div>
    <ExportBar :log="review.log" />
  </template>
  <div v-else-if="review.state.status === 'reading'" class="stack reading">
    <h2 class="truncate">Reading {{ review.state.name }}…</h2>
    <UiMeter role="progressbar" label="Reading the log" :fraction="review.state.fraction" />
    <UiButton @click="close">Cancel</UiButton>
  </div>
  <FlightLibrary v-else />
</template>

<style scoped>
header {
  flex: none;
  padding: 8px 16px 0 8px;
  text-align: right;
}
.tabs {
  box-shadow: inset 0 -1px var(--border);
}
.tabs > :deep(button) {
  padding: 0 6px;
}
.body {
  flex: 1;
  overflow-y: auto;
}
.reading {
  padding: 24px 16px;
}
</style>
