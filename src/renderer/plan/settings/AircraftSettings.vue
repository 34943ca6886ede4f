<script setup lang="ts">
import { Drone } from '@lucide/vue'
import { UAV_PRESETS } from '@shared/project/presets'
import { rangeM, type UavProfile } from '@shared/project/vehicles'
import { USUAL_SWAP_S } from '@shared/project/what-ifs'
import { formatDistance } from '../../ui/format'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import UiFold from '../../ui/UiFold.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import AutopilotFields from './AutopilotFields.vue'
import NameField from './NameField.vue'
import PackFields from './PackFields.vue'
import PresetSelect from './PresetSelect.vue'
import SettingNumber from './SettingNumber.vue'
import { useSettings } from './use-settings'

const RECHARGES = [
  { value: 'charge', label: 'Charge' },
  { value: 'swap', label: 'Swap the battery' },
] as const
/** A charger that fills the battery in half an hour. */
const USUAL_CHARGES_PER_HOUR = 2

const { settings, set } = useSettings()

function setRecharge(kind: UavProfile['recharge']['kind']): void {
  const powerW = Math.ceil(settings.value.uav.batteryWh * USUAL_CHARGES_PER_HOUR)
  set('uav.recharge', kind === 'swap' ? { kind, seconds: USUAL_SWAP_S } : { kind, powerW })
}
</script>

<template>
  <UiSection title="Aircraft" :icon="Drone">
    <template #aside>
      <span class="caption" title="Level multirotor flight in still air, down to the reserve">
        {{ formatDistance(rangeM(settings.uav)) }} a battery{{ settings.uav.fixedWing ? ' on rotors' : '' }}
      </span>
    </template>
    <PresetSelect label="Profile" part="uav" :presets="UAV_PRESETS" />
    <div class="columns">
      <SettingNumber path="uav.batteryWh" label="Battery" unit="Wh" />
      <SettingNumber path="uav.reserve" label="Reserve" unit="%" />
      <PackFields />
      <UiSelect
        label="At a stop"
        :options="RECHARGES"
        :model-value="settings.uav.recharge.kind"
        @update:model-value="setRecharge"
      />
      <SettingNumber
        v-if="settings.uav.recharge.kind === 'swap'"
        path="uav.recharge.seconds"
        label="Swap time"
        unit="s"
      />
      <SettingNumber v-else path="uav.recharge.powerW" label="Charging power" unit="W" />
    </div>
    <UiFold title="Multirotor flight">
      <div class="columns">
        <SettingNumber path="uav.speedMps" label="Airspeed" unit="m/s" />
        <SettingNumber path="uav.powerW" label="Cruise power" unit="W" />
        <SettingNumber path="uav.hoverPowerW" label="Hover power" unit="W" />
        <SettingNumber path="uav.climbPowerW" label="Climb power" unit="W" />
        <SettingNumber path="uav.climbMps" label="Climb rate" unit="vertical m/s" />
        <SettingNumber path="uav.descentMps" label="Descent rate" unit="vertical m/s" />
        <SettingNumber path="uav.takeoffS" label="Extra time to take off" unit="s" />
        <SettingNumber path="uav.landingS" label="Extra time to land" unit="s" />
        <SettingNumber path="uav.turnS" label="Time lost in a corner" unit="s" />
      </div>
    </UiFold>
    <UiFold title="Fixed-wing flight">
      <UiCheckbox
        :model-value="!!settings.uav.fixedWing"
        @update:model-value="set('uav.fixedWing', $event ? UAV_PRESETS.vtol.fixedWing : undefined)"
      >
        It has a wing (VTOL)
      </UiCheckbox>
      <div v-if="settings.uav.fixedWing" class="columns">
        <SettingNumber path="uav.fixedWing.speedMps" label="Airspeed on the wing" unit="m/s" />
        <SettingNumber path="uav.fixedWing.powerW" label="Power on the wing" unit="W" />
        <SettingNumber path="uav.fixedWing.climbMps" label="Climb on the wing" unit="vertical m/s" />
        <SettingNumber path="uav.fixedWing.descentMps" label="Descent on the wing" unit="vertical m/s" />
        <SettingNumber path="uav.fixedWing.turnRadiusM" label="Turn radius" unit="m" />
        <SettingNumber path="uav.fixedWing.leadInM" label="Lead-in to a pass" unit="m" />
        <SettingNumber path="uav.fixedWing.transitionM" label="Transition run" unit="m" />
        <SettingNumber path="uav.fixedWing.transitionS" label="Extra transition time" unit="s" />
        <SettingNumber path="uav.fixedWing.transitionWh" label="Extra transition energy" unit="Wh" />
      </div>
    </UiFold>
    <UiFold title="Autopilot and name">
      <div class="columns"><AutopilotFields part="uav" /></div>
      <NameField part="uav" />
    </UiFold>
  </UiSection>
</template>
