<script setup lang="ts">
import UiButton from '../../ui/UiButton.vue'
import PanelDialog from '../PanelDialog.vue'
import { useFly } from '../store'
import { proposed, send, type Proposed } from './orders'

const { order } = defineProps<Proposed>()
const fly = useFly()

function confirm(): void {
  send(order)
  proposed.value = undefined
}
</script>

<template>
  <PanelDialog :title @close="proposed = undefined">
    <p class="consequence">{{ consequence }}</p>
    <p v-if="fly.simulation" class="caption">These vehicles are simulated.</p>
    <template #actions>
      <UiButton size="large" autofocus @click="proposed = undefined">Cancel</UiButton>
      <UiButton size="large" :variant="order.kind === 'abort' ? 'danger' : 'primary'" @click="confirm">{{
        verb
      }}</UiButton>
    </template>
  </PanelDialog>
</template>

<style scoped>
.consequence {
  font-size: 15px;
}
</style>
