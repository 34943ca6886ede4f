<script setup lang="ts">
import type { Parameter, VehicleStatus } from '@shared/fleet'
import { computed, ref } from 'vue'
import { parseNumber } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiNotice from '../../ui/UiNotice.vue'
import PanelDialog from '../PanelDialog.vue'
import { formatParameter } from './parameters'

const { parameter } = defineProps<{ vehicle: VehicleStatus; parameter: Parameter }>()
defineEmits<{ change: [name: string, value: number]; close: [] }>()

const typed = ref(formatParameter(parameter))
const value = computed(() => {
  const number = parseNumber(typed.value)
  return parameter.integer && !Number.isInteger(number) ? undefined : number
})
const problem = computed(() =>
  value.value === undefined ? `Enter a ${parameter.integer ? 'whole' : 'plain'} number` : undefined,
)
</script>

<template>
  <PanelDialog :title="`Change ${parameter.name} on ${vehicle.name}?`" @close="$emit('close')">
    <UiField v-slot="{ control }" label="New value" :hint="`It is ${formatParameter(parameter)} now.`" :problem>
      <input v-model="typed" v-bind="control" inputmode="decimal" />
    </UiField>
    <UiNotice v-if="vehicle.telemetry.armed" tone="danger"
      >{{ vehicle.name }} is armed, and may act on it at once.</UiNotice
    >
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton
        variant="primary"
        :disabled="!!problem"
        @click="value !== undefined && $emit('change', parameter.name, value)"
      >
        Change
      </UiButton>
    </template>
  </PanelDialog>
</template>
