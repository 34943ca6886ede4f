<script setup lang="ts">
import { ChartGantt, Crosshair, Volume2, VolumeX } from '@lucide/vue'
import type { Project } from '@shared/project/project'
import { ref } from 'vue'
import PlanTimeline from '../plan/timeline/PlanTimeline.vue'
import { formatClock } from '../ui/format'
import UiButton from '../ui/UiButton.vue'
import { localVoice, muted } from './alerts/speech'
import InstrumentRow from './instruments/InstrumentRow.vue'
import { following } from './scene/follow'
import { useFly } from './store'

defineProps<{ project: Project }>()
const fly = useFly()
const showsTimeline = ref(false)
</script>

<template>
  <PlanTimeline
    v-if="fly.plan && fly.survey && (showsTimeline || !fly.selected)"
    readonly
    :model-value="fly.survey.planTimeS"
    :plan="fly.plan"
    :reserve="project.settings.uav.reserve"
    :swaps="project.settings.uav.recharge.kind === 'swap'"
    :sortie="fly.survey.rendezvous?.sortie"
  >
    <strong class="numeric">{{ formatClock(fly.survey.planTimeS) }}</strong>
    <span class="caption numeric">of {{ formatClock(fly.plan.durationS) }} planned</span>
  </PlanTimeline>
  <InstrumentRow
    v-if="fly.selected"
    :vehicle="fly.selected"
    :planned-battery="fly.selected.role === 'uav' ? fly.survey?.plannedBattery : undefined"
    :estimated-battery="fly.estimatedBatteryOf(fly.selected)"
  >
    <UiButton size="small" :icon="Crosshair" :aria-pressed="following" @click="following = !following">Follow</UiButton>
    <UiButton
      size="small"
      :icon="ChartGantt"
      :aria-pressed="showsTimeline"
      :disabled="!fly.survey"
      @click="showsTimeline = !showsTimeline"
    >
      Timeline
    </UiButton>
    <UiButton
      size="small"
      :icon="muted ? VolumeX : Volume2"
      :label="localVoice ? 'Speak alerts' : 'Sound alerts: this computer has no voice to speak them'"
      :aria-pressed="!muted"
      @click="muted = !muted"
    />
  </InstrumentRow>
</template>
