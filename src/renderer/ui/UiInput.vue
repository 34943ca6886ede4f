<script setup lang="ts">
import { ref, watch } from 'vue'
import UiField from './UiField.vue'

defineOptions({ inheritAttrs: false })

// Typing changes nothing until Enter or leaving the field, and then only if `check` finds no problem. Escape reverts.
const { check } = defineProps<{
  label: string
  unit?: string
  hint?: string
  /** The label is for screen readers alone. */
  unlabelled?: boolean
  check?: (text: string) => string | undefined
}>()
const value = defineModel<string>({ required: true })

const draft = ref<string>()
const problem = ref<string>()

function revert(): void {
  draft.value = undefined
  problem.value = undefined
}

function commit(): void {
  if (draft.value === undefined) return
  problem.value = check?.(draft.value)
  if (problem.value) return
  value.value = draft.value
  revert()
}

/** While there is typing to take back, Undo belongs to the field and not to the project. */
function keepUndo(event: KeyboardEvent): void {
  if (draft.value !== undefined && /^[zy]$/i.test(event.key)) event.stopPropagation()
}

watch(value, revert)
</script>

<template>
  <UiField v-slot="{ control }" :label :hint :problem :unlabelled>
    <input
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
