<script setup lang="ts">
import { FlaskConical, Play, RadioTower } from '@lucide/vue'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import { useFly } from '../store'
import EndSurvey from '../survey/EndSurvey.vue'
import NoPlanNotice from '../survey/NoPlanNotice.vue'
import ConnectForm from './ConnectForm.vue'
import LinkCard from './LinkCard.vue'

const fly = useFly()

function simulate(): void {
  const { survey } = fly
  if (survey) void attempt(() => station.startSimulation(survey.planId))
}
</script>

<template>
  <p v-if="fly.simulation" class="caption starting">Starting the simulated vehicles…</p>
  <UiSection v-else-if="fly.conduct" title="Taking up the survey" :icon="RadioTower">
    <p>Waiting to hear the vehicles.</p>
    <LinkCard v-for="link in fly.links" :key="link.id" :link />
    <ConnectForm />
    <EndSurvey />
  </UiSection>
  <template v-else>
    <UiSection title="Try it in the simulator" :icon="FlaskConical">
      <p>Simulated vehicles wait at the plan’s start, and fly the same missions as real ones.</p>
      <NoPlanNotice v-if="!fly.survey" />
      <UiButton size="large" variant="primary" :icon="Play" :disabled="!fly.survey" @click="simulate">
        Start the simulator
      </UiButton>
      <EndSurvey />
    </UiSection>
    <UiSection title="Connect real vehicles" :icon="RadioTower">
      <LinkCard v-for="link in fly.links" :key="link.id" :link />
      <ConnectForm />
    </UiSection>
  </template>
</template>

<style scoped>
.starting {
  padding: 48px;
  text-align: center;
}
</style>
