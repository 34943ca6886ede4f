<script setup lang="ts">
import { BatteryMedium, Satellite, Wifi, WifiOff } from '@lucide/vue'
import { showView, view } from '../view'
import { isStale, useFly } from './store'
import ToneText from './ToneText.vue'
import { batteryReading, gpsReading, linkReading } from './words'

const fly = useFly()

function choose(id: string): void {
  fly.chosenId = id
  showView('fly')
}
</script>

<template>
  <div v-if="fly.vehicles.length > 0" class="chips" role="group" aria-label="Vehicles">
    <span v-if="fly.simulation" class="simulated">Simulated</span>
    <button
      v-for="vehicle in fly.vehicles"
      :key="vehicle.id"
      class="chip numeric"
      :class="{ stale: isStale(vehicle), brief: view !== 'fly' || fly.vehicles.length > 2 }"
      :aria-pressed="view === 'fly' && vehicle.id === fly.selected?.id"
      @click="choose(vehicle.id)"
    >
      <strong>{{ vehicle.name }}</strong>
      <span v-if="isStale(vehicle)" class="part"><WifiOff :size="15" aria-hidden="true" />No link</span>
      <template v-else>
        <span class="mode" :class="{ armed: vehicle.telemetry.armed }">
          {{ vehicle.telemetry.armed ? vehicle.telemetry.mode : 'Disarmed' }}
        </span>
        <ToneText class="part" :reading="batteryReading(vehicle.telemetry, fly.estimatedBatteryOf(vehicle))">
          <BatteryMedium :size="16" aria-label="Battery" />
        </ToneText>
        <ToneText class="part extra" :reading="gpsReading(vehicle.telemetry)">
          <Satellite :size="14" aria-label="GPS" />
        </ToneText>
        <ToneText class="part extra" :reading="linkReading(vehicle)"><Wifi :size="15" aria-label="Link" /></ToneText>
      </template>
    </button>
  </div>
</template>

<style scoped>
.chips,
.chip,
.part {
  display: flex;
  flex: none;
  align-items: center;
  gap: 3px;
}
.chips {
  flex: 0 1 auto;
  gap: 8px;
  overflow-x: auto;
}
.chip {
  gap: 9px;
  height: 34px;
  padding: 0 12px;
  border: 1px solid var(--border);
  border-radius: 17px;
  font-size: 13px;
  font-weight: 550;
}
.chip:hover {
  background: var(--hover);
}
.chip[aria-pressed='true'] {
  border-color: var(--accent);
  box-shadow: inset 0 0 0 1px var(--accent);
}
.chip.stale {
  background: var(--danger-soft);
  color: var(--danger);
}
.part > svg,
.mode {
  opacity: 0.75;
}
.mode.armed {
  color: var(--good);
  font-weight: 700;
  opacity: 1;
}
/* Where room is short, GPS and link show only when something is wrong with them. */
.brief .extra.neutral {
  display: none;
}
.simulated {
  flex: none;
  padding: 3px 8px;
  border-radius: 4px;
  background: var(--text);
  color: var(--surface);
  font-size: 11.5px;
  font-weight: 700;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
</style>
