<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import UiField from './UiField.vue'

defineOptions({ inheritAttrs: false })

// Typing changes nothing until Enter or leaving the field, and then only if `check` finds no problem. Escape reverts.
const { check } = defineProps<{
  label: string
  unit?: string
  hint?: string
  /** What the owner of the value has against it. */
  problem?: string
  warning?: string
  /** The label is for screen readers alone. */
  unlabelled?: boolean
  check?: (text: string) => string | undefined
}>()
const emit = defineEmits<{ revert: [] }>()
const value = defineModel<string>({ required: true })

const draft = ref<string>()
const draftProblem = ref<string>()
const input = useTemplateRef('input')

function dropDraft(): void {
  draft.value = undefined
  draftProblem.value = undefined
}

function revert(): void {
  dropDraft()
  emit('revert')
}

function commit(): void {
  if (draft.value === undefined) return
  draftProblem.value = check?.(draft.value)
  if (draftProblem.value) return
  value.value = draft.value
  dropDraft()
}

/** While there is typing to take back, Undo belongs to the field and not to the project. */
function keepUndo(event: KeyboardEvent): void {
  if (draft.value !== undefined && /^[zy]$/i.test(event.key)) event.stopPropagation()
}

function focus(): void {
  input.value?.closest('details')?.setAttribute('open', '')
  input.value?.select()
  input.value?.focus()
}

watch(value, dropDraft)
defineExpose({ focus })
</script>

<template>
  <UiField v-slot="{ control }" :label :hint :problem="draftProblem ?? problem" :warning :unlabelled>
    <input
      ref="input"
      v-bind="{ ...$attrs, ...control }"
      :value="draft ?? value"
      autocomplete="off"
      spellcheck="false"
      @input="draft = ($event.target as HTMLInputElement).value"
      @blur="commit"
      @keydown="keepUndo"
      @keydown.enter="commit"
      @keydown.esc="revert"
    />
    <span v-if="unit" class="caption unit">{{ unit }}</span>
  </UiField>
</template>

<style scoped>
.unit {
  flex: none;
  padding-right: 9px;
}
</style>
