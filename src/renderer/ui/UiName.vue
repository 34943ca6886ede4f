<script setup lang="ts">
import UiInput from './UiInput.vue'

const { label = 'Name' } = defineProps<{ label?: string }>()
const name = defineModel<string>({ required: true })
</script>

<template>
  <UiInput
    :label
    maxlength="200"
    :model-value="name"
    :check="(typed) => (typed.trim() ? undefined : 'Enter a name')"
    @update:model-value="name = $event.trim()"
  />
</template>
