<script setup lang="ts">
import { Camera } from '@lucide/vue'
import { CAMERA_PRESETS } from '@shared/project/presets'
import type { Survey } from '@shared/project/settings'
import { surveyPattern } from '@shared/survey/camera'
import { computed } from 'vue'
import { formatDistance, formatMeasure } from '../../ui/format'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import UiFigure from '../../ui/UiFigure.vue'
import UiFold from '../../ui/UiFold.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import NameField from './NameField.vue'
import PresetSelect from './PresetSelect.vue'
import SettingNumber from './SettingNumber.vue'
import { useSettings } from './use-settings'

const HEIGHT_BY = [
  { value: 'altitude', label: 'Altitude' },
  { value: 'resolution', label: 'Resolution' },
] as const

const { settings, set } = useSettings()
const pattern = computed(() => surveyPattern(settings.value))
const byAltitude = computed(() => settings.value.survey.height.by === 'altitude')
const spacingHint = computed(() => {
  const { spacingM, swathM } = pattern.value
  if (settings.value.survey.spacingM === undefined) return undefined
  const overlap = Math.floor(100 * (1 - spacingM / swathM))
  return `The fixed spacing replaces the side overlap, and ${overlap < 0 ? 'leaves gaps' : `gives ${overlap}%`}.`
})

/** Keeps the height as it is. */
function setHeightBy(by: Survey['height']['by']): void {
  const { altitudeM, resolutionCmPerPixel } = pattern.value
  const tidy = (value: number): number => Number(value.toPrecision(3))
  set(
    'survey.height',
    by === 'altitude' ? { by, metres: tidy(altitudeM) } : { by, cmPerPixel: tidy(resolutionCmPerPixel) },
  )
}
</script>

<template>
  <UiSection title="Survey" :icon="Camera">
    <PresetSelect label="Camera" part="camera" :presets="CAMERA_PRESETS" />
    <div class="columns">
      <UiSelect
        label="Set the height by"
        :options="HEIGHT_BY"
        :model-value="settings.survey.height.by"
        @update:model-value="setHeightBy"
      />
      <SettingNumber v-if="byAltitude" path="survey.height.metres" label="Altitude above ground" unit="m" />
      <SettingNumber v-else path="survey.height.cmPerPixel" label="Ground resolution" unit="cm/px" />
      <SettingNumber path="survey.sideOverlap" label="Side overlap" unit="%" />
      <SettingNumber path="survey.frontOverlap" label="Front overlap" unit="%" />
    </div>
    <div class="result">
      <UiFigure v-if="byAltitude" label="Resolution" :value="formatMeasure(pattern.resolutionCmPerPixel, 'cm/px', 2)" />
      <UiFigure v-else label="Altitude" :value="formatMeasure(pattern.altitudeM, 'm')" />
      <UiFigure label="Strip spacing" :value="formatDistance(pattern.spacingM)" />
      <UiFigure label="Photo every" :value="formatDistance(pattern.triggerDistanceM)" />
    </div>
    <p v-if="spacingHint" class="caption">{{ spacingHint }}</p>
    <UiCheckbox
      :model-value="!!settings.camera.givesNoFeedback"
      @update:model-value="set('camera.givesNoFeedback', $event || undefined)"
    >
      Judge coverage by the track, for a camera that confirms no photos
    </UiCheckbox>
    <UiFold title="Custom camera">
      <NameField part="camera" />
      <div class="columns">
        <SettingNumber path="camera.sensorWidthMm" label="Sensor across track" unit="mm" />
        <SettingNumber path="camera.sensorHeightMm" label="Sensor along track" unit="mm" />
        <SettingNumber path="camera.focalLengthMm" label="True focal length" unit="mm" />
        <SettingNumber path="camera.imageWidthPx" label="Image across track" unit="px" />
        <SettingNumber path="camera.minIntervalS" label="Shortest interval" unit="s" />
      </div>
    </UiFold>
    <UiFold title="Strips">
      <div class="columns">
        <SettingNumber path="survey.spacingM" label="Fixed spacing" unit="m" optional placeholder="From overlap" />
        <SettingNumber path="survey.resumeOverlapM" label="Overlap on resuming" unit="m" />
      </div>
    </UiFold>
  </UiSection>
</template>

<style scoped>
.result {
  display: flex;
  justify-content: space-between;
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--sunken);
}
</style>
