<script setup lang="ts">
import UiName from '../../ui/UiName.vue'
import { useSettings } from './use-settings'

defineProps<{ part: 'uav' | 'ugv' | 'camera' }>()
const { settings, set } = useSettings()
</script>

<template>
  <UiName :model-value="settings[part].name" @update:model-value="set(`${part}.name`, $event)" />
</template>
