<script setup lang="ts">
import { computed } from 'vue'
import { parseNumber } from './format'
import UiInput from './UiInput.vue'

const { check, optional } = defineProps<{
  label: string
  unit?: string
  hint?: string
  /** May be left empty. */
  optional?: boolean
  /** What is wrong with a number, if anything. */
  check?: (value: number) => string | undefined
}>()
const value = defineModel<number | undefined>({ required: true })

const text = computed({
  get: () => (value.value === undefined ? '' : String(Number(value.value.toPrecision(7)))),
  set: (typed) => (value.value = parseNumber(typed)),
})

function checkText(typed: string): string | undefined {
  if (optional && typed.trim() === '') return undefined
  const number = parseNumber(typed)
  return number === undefined ? 'Enter a plain number, such as 12.5' : check?.(number)
}
</script>

<template>
  <UiInput v-model="text" :label :unit :hint :check="checkText" inputmode="decimal" />
</template>
