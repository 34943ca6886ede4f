<script setup lang="ts">
import { CHEMISTRY_NAMES } from '@shared/project/battery-pack'
import { CHEMISTRIES } from '@shared/project/vehicles'
import UiSelect from '../../ui/UiSelect.vue'
import SettingNumber from './SettingNumber.vue'
import { useSettings } from './use-settings'

const UNSTATED = ''
const OPTIONS = [
  { value: UNSTATED, label: 'Not stated' },
  ...CHEMISTRIES.map((value) => ({ value, label: CHEMISTRY_NAMES[value] })),
]

const { settings, set } = useSettings()
</script>

<template>
  <SettingNumber path="uav.cells" label="Cells in series" optional placeholder="From voltage" />
  <UiSelect
    label="Chemistry"
    :options="OPTIONS"
    :model-value="settings.uav.chemistry ?? UNSTATED"
    @update:model-value="set('uav.chemistry', $event === UNSTATED ? undefined : $event)"
  />
</template>
