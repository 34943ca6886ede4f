<script setup lang="ts" generic="T extends string | number">
import { ChevronDown } from '@lucide/vue'
import UiField from './UiField.vue'

defineProps<{ label: string; hint?: string; options: readonly { value: T; label: string; disabled?: boolean }[] }>()
const chosen = defineModel<T>({ required: true })
</script>

<template>
  <UiField v-slot="{ control }" :label :hint>
    <select v-model="chosen" v-bind="control">
      <option v-for="option in options" :key="option.value" :value="option.value" :disabled="option.disabled">
        {{ option.label }}
      </option>
    </select>
    <ChevronDown :size="16" aria-hidden="true" />
  </UiField>
</template>

<style scoped>
select[id] {
  padding-right: 28px;
  appearance: none;
}
svg {
  position: absolute;
  right: 8px;
  color: var(--muted);
  pointer-events: none;
}
</style>
