<script setup lang="ts">
import UiInput from '../../ui/UiInput.vue'
import { useSettings } from './use-settings'

defineProps<{ part: 'uav' | 'ugv' | 'camera' }>()
const { settings, set } = useSettings()
</script>

<template>
  <UiInput
    label="Name"
    :model-value="settings[part].name"
    :check="(name) => (name.trim() ? undefined : 'Enter a name')"
    @update:model-value="set(`${part}.name`, $event.trim())"
  />
</template>
