<script setup lang="ts">
import { BatteryFull, StepForward } from '@lucide/vue'
import { isAirPhase, type Conduct } from '@shared/conduct'
import { computed } from 'vue'
import { withViewerUnits } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useFly } from '../store'
import EndSurvey from '../survey/EndSurvey.vue'
import { answer, intervene } from './orders'

const { conduct } = defineProps<{ conduct: Conduct }>()
const fly = useFly()

const isInAir = computed(() => isAirPhase(conduct.phase))
const headline = computed(
  () => ({ conducting: conduct.headline, paused: 'Paused', released: 'You have the vehicles' })[conduct.control],
)
/** In the preflight, the offer of parameters stands beside their list. */
const prompts = computed(() =>
  conduct.prompts.filter(({ kind }) => kind !== 'parameters' || conduct.phase !== 'preflight'),
)
const isBlocked = computed(() => conduct.phase === 'preflight' && prompts.value.length === 0)
</script>

<template>
  <section class="stack conductor" aria-label="Conductor">
    <h2 role="status">{{ headline }}</h2>
    <UiNotice v-if="conduct.problem" tone="warning">{{ withViewerUnits(conduct.problem) }}</UiNotice>
    <p v-for="{ subject, text } in fly.survey?.steps" :key="subject">
      <strong>{{ subject }}</strong> {{ text }}
    </p>
    <p v-if="isBlocked" class="caption">The survey can begin once no check fails.</p>
    <template v-for="prompt in prompts" :key="prompt.id">
      <p v-if="prompt.kind !== 'begin' && prompt.kind !== 'launch'">{{ prompt.text }}</p>
      <UiButton size="large" variant="primary" @click="answer(prompt)">{{ prompt.label }}</UiButton>
    </template>
    <UiButton
      v-if="conduct.control === 'released'"
      size="large"
      variant="primary"
      :icon="StepForward"
      @click="intervene('continue', isInAir)"
    >
      Hand back to the conductor
    </UiButton>
    <UiButton
      v-if="conduct.phase === 'charging'"
      size="small"
      :icon="BatteryFull"
      @click="intervene('batteryFull', false)"
    >
      The charger says full
    </UiButton>
    <UiButton v-if="conduct.phase === 'approval' && conduct.hasStuckUgv" @click="intervene('continue', false)">
      The UGV is free: plan with it
    </UiButton>
    <EndSurvey v-if="conduct.phase === 'finished'" />
  </section>
</template>

<style scoped>
.conductor {
  flex: none;
  gap: 6px;
  max-height: 42vh;
  padding: 12px 16px 6px;
  overflow-y: auto;
}
h2 {
  font-size: 18px;
}
strong {
  margin-right: 4px;
}
</style>
