<script setup lang="ts">
import { courseBetween } from '@shared/geo/earth'
import { computed } from 'vue'
import { formatDistance, formatDuration, formatPercent } from '../../ui/format'
import UiFigure from '../../ui/UiFigure.vue'
import { isStationSilent } from '../pulse'
import { isLive, isPositionStale, isStale, type Shown } from '../store'
import ToneText from '../ToneText.vue'
import { batteryReading, gpsReading, linkReading, measure, VTOL_STATES } from '../words'
import AttitudeIndicator from './AttitudeIndicator.vue'

const { vehicle, plannedBattery, estimatedBattery } = defineProps<{
  vehicle: Shown
  plannedBattery?: number
  /** Shown in place of a gauge that is not believed. */
  estimatedBattery?: number
}>()

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west']

const telemetry = computed(() => vehicle.telemetry)
const battery = computed(() => batteryReading(telemetry.value, estimatedBattery))

const motion = computed(() => {
  const { heightM, climbMps, groundSpeedMps, airSpeedMps, headingDeg } = telemetry.value
  const height = {
    label: 'Height',
    value: measure(heightM, ' m'),
    note: `${(climbMps ?? 0) < -0.05 ? 'sink' : 'climb'} ${measure(climbMps && Math.abs(climbMps), ' m/s', 1)}`,
  }
  const speed = {
    label: 'Ground speed',
    value: measure(groundSpeedMps, ' m/s', 1),
    note: vehicle.kind === 'vtol' ? `air ${measure(airSpeedMps, ' m/s', 1)}` : '',
  }
  const heading = {
    label: 'Heading',
    value: measure(headingDeg && Math.round(headingDeg) % 360, '°'),
    note: headingDeg === null ? '' : COMPASS[Math.round(headingDeg / 45) % 8],
  }
  return vehicle.kind === 'rover' ? [speed, heading] : [height, speed, heading]
})

const fromHome = computed(() => {
  const { home, position, airborne } = telemetry.value
  const isAway = home && position && airborne && vehicle.kind !== 'rover'
  return isAway ? `${formatDistance(courseBetween(home, position).distanceM)} from home` : ''
})

const batteryNote = computed(() => {
  const volts = measure(telemetry.value.battery.voltageV, ' V', 1)
  if (estimatedBattery !== undefined) return `gauge ${batteryReading(telemetry.value).text} · ${volts}`
  return plannedBattery === undefined ? volts : `plan ${formatPercent(plannedBattery)} · ${volts}`
})
</script>

<template>
  <section
    class="instruments numeric"
    :class="{ stale: isStale(vehicle) }"
    :aria-label="`Instruments of ${vehicle.name}`"
  >
    <AttitudeIndicator class="attitude live" :attitude="telemetry.attitude" />
    <header class="row">
      <h2>{{ vehicle.name }}</h2>
      <strong v-if="isStale(vehicle)" class="badge lost">
        {{
          isLive(vehicle) && isStationSilent
            ? 'No word from the station'
            : `Nothing heard for ${formatDuration(vehicle.ageMs / 1000)}`
        }}
      </strong>
      <span class="badge live" :class="{ armed: telemetry.armed }">{{ telemetry.armed ? 'Armed' : 'Disarmed' }}</span>
      <span v-if="telemetry.mode" class="badge live">{{ telemetry.mode }}</span>
      <span v-if="telemetry.vtolState" class="badge live">{{ VTOL_STATES[telemetry.vtolState] }}</span>
      <span v-if="vehicle.cameraOn" class="badge live">Camera on</span>
      <span class="grow truncate live">{{ fromHome }}</span>
      <slot />
    </header>
    <div class="figures">
      <div
        v-for="{ label, value, note } in motion"
        :key="label"
        class="live"
        :class="{ old: isPositionStale(vehicle) }"
      >
        <UiFigure size="large" :label :value />
        <p class="caption truncate">{{ isPositionStale(vehicle) ? 'last known' : note }}</p>
      </div>
      <div class="live">
        <UiFigure size="large" label="Battery" :class="battery.tone" :value="battery.text" />
        <p class="caption truncate">{{ isStale(vehicle) ? 'last known' : batteryNote }}</p>
      </div>
      <dl class="health live">
        <dt class="caption">GPS</dt>
        <dd>
          <ToneText :reading="gpsReading(telemetry)" />
          <span class="caption">{{ measure(telemetry.gps?.satellites ?? null, ' satellites') }}</span>
        </dd>
        <template v-if="isLive(vehicle)">
          <dt class="caption">Link</dt>
          <dd>
            <ToneText :reading="linkReading(vehicle)" />
            <span class="caption">{{ measure(vehicle.roundTripMs, ' ms') }}</span>
          </dd>
        </template>
      </dl>
    </div>
  </section>
</template>

<style scoped>
.instruments {
  display: grid;
  grid-template-columns: 108px 1fr;
  gap: 2px 20px;
  padding: 8px 12px 8px 16px;
  border-top: 1px solid var(--border);
}
.attitude {
  grid-row: span 2;
  align-self: center;
}
h2 {
  flex: none;
  margin-right: 4px;
  font-size: 16px;
  font-weight: 700;
}
.badge {
  padding: 2px 8px;
  border-radius: 4px;
  background: var(--sunken);
  font-weight: 600;
  white-space: nowrap;
}
.armed {
  background: var(--good-soft);
  color: var(--good);
}
.lost {
  flex: none;
  background: var(--danger);
  color: var(--on-accent);
}
.figures {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 12px;
}
.danger {
  color: var(--danger);
}
.health {
  display: grid;
  grid-template-columns: auto 1fr;
  align-content: center;
  align-items: baseline;
  gap: 4px 8px;
}
.health dd {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 6px;
  font-size: 17px;
  font-weight: 650;
  white-space: nowrap;
}
.health .caption {
  font-weight: 400;
}
.stale {
  background: repeating-linear-gradient(-45deg, var(--danger-soft) 0 14px, var(--surface) 0 20px);
  box-shadow: inset 0 0 0 3px var(--danger);
}
/* Still easy to read: the last known figures are what finds a lost aircraft. */
.stale .live,
.old {
  color: var(--muted);
  font-style: italic;
  filter: grayscale(1);
}
@media (width < 1200px) {
  .instruments {
    grid-template-columns: 72px 1fr;
    column-gap: 12px;
  }
  header {
    flex-wrap: wrap;
  }
  header > .grow {
    flex-basis: auto;
  }
  .figures :deep(.large dd) {
    font-size: 26px;
  }
}
</style>
