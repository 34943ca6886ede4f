<script setup lang="ts">
import UiSelect from '../../ui/UiSelect.vue'
import SettingNumber from './SettingNumber.vue'
import { useSettings } from './use-settings'

defineProps<{ part: 'uav' | 'ugv' }>()
const { settings, set } = useSettings()

const AUTOPILOTS = [
  { value: 'ardupilot', label: 'ArduPilot' },
  { value: 'px4', label: 'PX4' },
]
</script>

<template>
  <UiSelect
    label="Autopilot"
    :options="AUTOPILOTS"
    :model-value="settings[part].autopilot"
    @update:model-value="set(`${part}.autopilot`, $event)"
  />
  <SettingNumber :path="`${part}.missionCapacity`" label="Mission capacity" unit="items" />
</template>
