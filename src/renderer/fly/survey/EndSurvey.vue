<script setup lang="ts">
import { ref } from 'vue'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import { useFly } from '../store'

const fly = useFly()
const asking = ref(false)

function end(): void {
  asking.value = false
  void attempt(() => station.endSurvey())
}
</script>

<template>
  <UiButton v-if="fly.survey && fly.survey.phase !== 'ready' && !fly.simulation" @click="asking = true">
    End the survey
  </UiButton>
  <UiDialog v-if="asking" title="End the survey?" @close="asking = false">
    <p>Its progress is forgotten, and the project can be changed again. Nothing is sent to the vehicles.</p>
    <template #actions>
      <UiButton autofocus @click="asking = false">Cancel</UiButton>
      <UiButton variant="primary" @click="end">End it</UiButton>
    </template>
  </UiDialog>
</template>
