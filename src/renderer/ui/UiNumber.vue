<script setup lang="ts">
import { computed } from 'vue'
import { editableNumber, NUMBER_EXAMPLE, parseNumber, storedNumber } from './format'
import UiInput from './UiInput.vue'
import { shownUnit } from './units'

const { unit, check, optional } = defineProps<{
  label: string
  /** The metric unit of the model and of `check`. The field shows the viewer's units. */
  unit?: string
  hint?: string
  /** May be left empty. */
  optional?: boolean
  /** What is wrong with a number, if anything. */
  check?: (value: number) => string | undefined
}>()
const value = defineModel<number | undefined>({ required: true })

const text = computed({
  get: () => (value.value === undefined ? '' : String(editableNumber(value.value, unit))),
  set: (typed) => (value.value = read(typed)),
})

function read(typed: string): number | undefined {
  const number = parseNumber(typed)
  return number === undefined ? undefined : storedNumber(number, unit, value.value)
}

function checkText(typed: string): string | undefined {
  if (optional && typed.trim() === '') return undefined
  const number = read(typed)
  return number === undefined ? NUMBER_EXAMPLE : check?.(number)
}
</script>

<template>
  <UiInput v-model="text" :label :unit="shownUnit(unit).symbol" :hint :check="checkText" inputmode="decimal" />
</template>
