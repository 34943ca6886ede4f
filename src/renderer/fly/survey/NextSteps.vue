<script setup lang="ts">
import { Check, Play, StepForward, Upload } from '@lucide/vue'
import { computed } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import StartConducting from '../conductor/StartConducting.vue'
import { useFly } from '../store'
import TransferMeter from '../vehicle/TransferMeter.vue'
import { act } from './actions'
import NoPlanNotice from './NoPlanNotice.vue'

const fly = useFly()

const ICONS = { upload: Upload, start: Play, resume: StepForward, markDone: Check }

const steps = computed(() =>
  (fly.survey?.steps ?? []).map((step) => ({ ...step, vehicle: fly.vehicles.find(({ id }) => id === step.vehicleId) })),
)

const mayConduct = computed(() => fly.survey?.phase === 'ready')
const isByHand = computed(() => !mayConduct.value || fly.survey?.setup !== null)
/** One button stands out. Uploads come first, so that nothing takes off before its UGV is ready to go. */
const foremost = computed(() => {
  const actions = steps.value.flatMap(({ actions }) => actions.slice(0, 1))
  return actions.find(({ kind }) => kind === 'upload') ?? actions.at(0)
})
</script>

<template>
  <section class="steps" aria-label="Next steps">
    <NoPlanNotice v-if="!fly.survey" />
    <UiNotice v-else-if="fly.survey.phase === 'finished'" tone="good" title="The survey is finished">
      Every sortie and drive is behind you.
    </UiNotice>
    <template v-else>
      <StartConducting v-if="mayConduct" :plan-id="fly.survey.planId" :is-by-hand />
      <div v-for="{ subject, vehicleId, vehicle, text, actions } in steps" :key="subject" class="step">
        <p>
          <strong>{{ subject }}</strong> {{ vehicle?.transfer ? '' : text }}
        </p>
        <TransferMeter v-if="vehicle?.transfer" :vehicle-id="vehicle.id" :transfer="vehicle.transfer" />
        <div v-else-if="actions.length > 0" class="row">
          <UiButton
            v-for="action in actions"
            :key="action.label"
            class="grow"
            :variant="action === foremost && isByHand && !fly.survey.setup?.changes.length ? 'primary' : 'plain'"
            :icon="actions.length > 1 ? undefined : ICONS[action.kind]"
            @click="act(vehicleId, action.kind, action.trip)"
          >
            {{ action.label }}
          </UiButton>
        </div>
      </div>
    </template>
  </section>
</template>

<style scoped>
.steps {
  display: grid;
  flex: none;
  gap: 10px;
  max-height: 40vh;
  padding: 12px 16px 6px;
  overflow-y: auto;
}
.step {
  display: grid;
  gap: 5px;
}
strong {
  margin-right: 4px;
}
.row > button {
  --height: 38px;
  font-size: 15px;
}
</style>
