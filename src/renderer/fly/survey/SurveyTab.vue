<script setup lang="ts">
import { useWorkspace } from '../../plan/workspace'
import { formatPercent } from '../../ui/format'
import UiMeter from '../../ui/UiMeter.vue'
import { useFly } from '../store'
import EndSurvey from './EndSurvey.vue'
import ManualSetupCard from './ManualSetupCard.vue'
import RendezvousCard from './RendezvousCard.vue'
import TripList from './TripList.vue'

const workspace = useWorkspace()
const fly = useFly()
</script>

<template>
  <div v-if="fly.survey && fly.plan && workspace.project" class="stack survey">
    <ManualSetupCard v-if="fly.survey.setup?.failures.length && !fly.uav?.telemetry.armed" :setup="fly.survey.setup" />
    <RendezvousCard
      v-if="fly.survey.rendezvous"
      :rendezvous="fly.survey.rendezvous"
      :reserve="workspace.project.settings.uav.reserve"
    />
    <div class="row">
      <h2>Surveyed</h2>
      <UiMeter class="grow" role="progressbar" label="Surveyed" tone="good" :fraction="fly.survey.surveyed" />
      <strong class="numeric">{{ formatPercent(fly.survey.surveyed) }}</strong>
    </div>
    <p class="caption">
      {{
        fly.survey.coverageBy === 'track'
          ? 'By the track: the camera confirms no photos'
          : `Photos confirmed: ${fly.survey.photos}`
      }}
    </p>
    <TripList :survey="fly.survey" :plan="fly.plan" :by-hand="!fly.conduct" />
    <EndSurvey v-if="fly.conduct?.phase !== 'finished'" />
  </div>
</template>

<style scoped>
.survey {
  padding: 10px 16px;
}
</style>
