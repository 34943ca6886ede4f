<script setup lang="ts">
import { Truck } from '@lucide/vue'
import { UGV_PRESETS } from '@shared/project/presets'
import UiFold from '../../ui/UiFold.vue'
import UiSection from '../../ui/UiSection.vue'
import AutopilotFields from './AutopilotFields.vue'
import NameField from './NameField.vue'
import PresetSelect from './PresetSelect.vue'
import SettingNumber from './SettingNumber.vue'
import { useSettings } from './use-settings'

const { settings } = useSettings()
</script>

<template>
  <UiSection title="Ground vehicle" :icon="Truck">
    <PresetSelect label="Kind" part="ugv" :presets="UGV_PRESETS" />
    <template v-if="settings.ugv.kind !== 'base'">
      <div class="columns">
        <SettingNumber path="ugv.count" label="How many" />
        <SettingNumber path="ugv.speedMps" label="Average speed" unit="m/s" />
      </div>
      <UiFold :title="settings.ugv.kind === 'rover' ? 'Margin, autopilot and name' : 'Margin and name'">
        <SettingNumber path="ugv.marginS" label="Parked before a landing begins" unit="s" />
        <div v-if="settings.ugv.kind === 'rover'" class="columns"><AutopilotFields part="ugv" /></div>
        <NameField part="ugv" />
      </UiFold>
    </template>
    <p v-else class="caption">It never moves. Set its place as the start, under Site.</p>
  </UiSection>
</template>
