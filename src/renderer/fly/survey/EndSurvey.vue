<script setup lang="ts">
import { computed, ref } from 'vue'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import { isUnderway } from '../conductor/orders'
import PanelDialog from '../PanelDialog.vue'
import { useFly } from '../store'

const fly = useFly()
const asking = ref(false)

const label = computed(() => {
  if (fly.conduct?.phase === 'preflight') return 'Leave the preflight'
  if (fly.conduct) return fly.conduct.phase === 'finished' ? 'Close the survey' : 'End the survey'
  return fly.survey && (fly.survey.phase !== 'ready' || fly.survey.setup) && !fly.simulation
    ? 'End the survey'
    : undefined
})

function end(): void {
  asking.value = false
  void attempt(() => station.endSurvey())
}

function ask(): void {
  if (fly.conduct && !isUnderway(fly.conduct)) end()
  else asking.value = true
}
</script>

<template>
  <UiButton v-if="label" @click="ask">{{ label }}</UiButton>
  <PanelDialog v-if="asking" title="End the survey?" @close="asking = false">
    <p>
      {{ fly.conduct && !fly.simulation ? 'What was flown is kept for another day' : 'Its progress is forgotten' }}, and
      the project can be changed again. Once the aircraft is on the ground, the survey's geofence and rally points are
      cleared from it.
    </p>
    <template #actions>
      <UiButton autofocus @click="asking = false">Cancel</UiButton>
      <UiButton variant="primary" @click="end">End it</UiButton>
    </template>
  </PanelDialog>
</template>
