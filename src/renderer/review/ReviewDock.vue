<script setup lang="ts">
import { ChartLine, Crosshair, Pause, Play, ZoomOut } from '@lucide/vue'
import type { ReviewedLog } from '@shared/review'
import { computed, ref } from 'vue'
import InstrumentRow from '../fly/instruments/InstrumentRow.vue'
import { following } from '../fly/scene/follow'
import { formatClock } from '../ui/format'
import UiButton from '../ui/UiButton.vue'
import BandRows from './charts/BandRows.vue'
import LogChart from './charts/LogChart.vue'
import { useCharts } from './charts/store'
import TimeAxis from './charts/TimeAxis.vue'
import { SPEEDS, usePlayback } from './playback'
import { useReview } from './store'

const { log } = defineProps<{ log: ReviewedLog }>()
const review = useReview()
const charts = useCharts()
const { playing, speed } = usePlayback()

const GUTTER_PX = 52
const timesOfDay = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' })

const showsCharts = ref(true)
const shown = computed(() => review.replayed.at(review.chosen))
const isZoomed = computed(() => review.range[1] - review.range[0] < log.durationS - 1e-6)
const timeOfDay = computed(() =>
  log.unixMs === null || log.isSpedUp ? '' : ` · ${timesOfDay.format(log.unixMs + 1000 * review.timeS)}`,
)
</script>

<template>
  <InstrumentRow v-if="shown" :vehicle="shown">
    <div v-if="log.vehicles.length > 1" class="row choice" role="group" aria-label="Vehicle">
      <UiButton
        v-for="({ name }, index) in log.vehicles"
        :key="index"
        size="small"
        variant="quiet"
        :aria-pressed="index === review.chosen"
        @click="review.chosen = index"
      >
        {{ name }}
      </UiButton>
    </div>
    <UiButton size="small" :icon="Crosshair" :aria-pressed="following" @click="following = !following">Follow</UiButton>
  </InstrumentRow>
  <section class="replay" aria-label="Replay">
    <header class="row">
      <UiButton
        size="small"
        :icon="playing ? Pause : Play"
        :label="playing ? 'Pause the replay' : 'Play'"
        @click="playing = !playing"
      />
      <strong class="clock numeric">{{ formatClock(review.timeS) }}</strong>
      <span class="caption numeric">of {{ formatClock(log.durationS) }}{{ timeOfDay }}</span>
      <div class="row choice" role="group" aria-label="Speed">
        <UiButton
          v-for="each in SPEEDS"
          :key="each"
          size="small"
          variant="quiet"
          :aria-pressed="each === speed"
          @click="speed = each"
        >
          {{ each }}×
        </UiButton>
      </div>
      <span class="grow caption truncate hint">Click to seek, drag to zoom</span>
      <UiButton size="small" :icon="ZoomOut" :disabled="!isZoomed" @click="review.zoom(0, log.durationS)"
        >Whole log</UiButton
      >
      <UiButton size="small" :icon="ChartLine" :aria-pressed="showsCharts" @click="showsCharts = !showsCharts"
        >Charts</UiButton
      >
    </header>
    <div class="lanes">
      <TimeAxis :gutter-px="GUTTER_PX" :duration-s="log.durationS">
        <BandRows v-if="review.vehicle" :vehicle="review.vehicle" :gutter-px="GUTTER_PX" />
        <LogChart
          v-for="lines in showsCharts ? charts.charts : []"
          :key="lines[0].symbol"
          :lines
          :gutter-px="GUTTER_PX"
        />
      </TimeAxis>
    </div>
  </section>
</template>

<style scoped>
.replay {
  padding: 6px 12px 4px 16px;
  border-top: 1px solid var(--border);
}
.clock {
  font-size: 17px;
}
.choice {
  gap: 0;
}
.hint {
  text-align: right;
}
.lanes {
  max-height: 36vh;
  margin-top: 4px;
  overflow-y: auto;
}
</style>
