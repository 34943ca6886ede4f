<script setup lang="ts">
import { Ruler, ShieldCheck, Wind } from '@lucide/vue'
import UiFold from '../../ui/UiFold.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { setUnits, units } from '../../ui/units'
import AircraftSettings from './AircraftSettings.vue'
import SettingNumber from './SettingNumber.vue'
import SurveySettings from './SurveySettings.vue'
import UgvSettings from './UgvSettings.vue'

const SYSTEMS = [
  { value: 'metric', label: 'Metric: m, km, ha, m/s' },
  { value: 'imperial', label: 'Imperial: ft, mi, ac, mph' },
] as const
</script>

<template>
  <SurveySettings />
  <AircraftSettings />
  <UgvSettings />
  <UiSection title="Wind" :icon="Wind">
    <div class="columns">
      <SettingNumber path="wind.speedMps" label="Wind speed" unit="m/s" />
      <SettingNumber path="wind.fromDeg" label="Blowing from" unit="° true" />
    </div>
  </UiSection>
  <UiSection title="Limits" :icon="ShieldCheck">
    <div class="columns">
      <SettingNumber path="limits.ceilingM" label="Ceiling above ground" unit="m" />
      <SettingNumber path="limits.noFlyMarginM" label="No-fly margin" unit="m" />
    </div>
    <UiFold title="Terrain following">
      <div class="columns">
        <SettingNumber path="limits.clearanceM" label="Least clearance" unit="m" />
        <SettingNumber path="limits.heightToleranceM" label="Height tolerance" unit="m" />
      </div>
    </UiFold>
    <UiFold title="Search">
      <div class="columns">
        <SettingNumber path="search.seconds" label="Search time" unit="s" />
        <SettingNumber path="search.seed" label="Random seed" />
      </div>
    </UiFold>
  </UiSection>
  <UiSection title="Display" :icon="Ruler">
    <UiSelect
      label="Units"
      hint="For this computer. Projects and missions stay metric."
      :options="SYSTEMS"
      :model-value="units"
      @update:model-value="setUnits"
    />
  </UiSection>
</template>
