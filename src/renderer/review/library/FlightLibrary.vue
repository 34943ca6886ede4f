<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import type { LibraryEntry } from '@shared/review'
import { shallowRef } from 'vue'
import { useFly } from '../../fly/store'
import { useFiles } from '../../plan/files/store'
import { onConnected, station } from '../../station'
import { formatCount, formatDuration } from '../../ui/format'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import { formatBytes, formatDate } from '../words'
import OnboardLogs from './OnboardLogs.vue'

const files = useFiles()
const fly = useFly()

const MOST_SHOWN = 300

const entries = shallowRef<LibraryEntry[]>()
const refresh = (): Promise<boolean> => attempt(async () => (entries.value = await station.listFlights()))

function detailsOf({ durationS, links, bytes }: LibraryEntry): string {
  const parts = durationS === null ? ['From the vehicle'] : [formatDuration(durationS), formatCount(links, 'link')]
  return [...parts, formatBytes(bytes)].join(' · ')
}

onConnected(refresh)
</script>

<template>
  <UiSection title="Review a flight">
    <UiButton size="large" variant="primary" :icon="FolderOpen" @click="files.run({ action: 'open' })"
      >Open a log</UiButton
    >
    <p class="caption">A MAVLink .tlog, an ArduPilot .bin or .log, or a PX4 .ulg. You can drop one here too.</p>
  </UiSection>
  <UiSection v-if="fly.vehicles.length > 0 && !fly.simulation" title="On the vehicles">
    <OnboardLogs v-for="vehicle in fly.vehicles" :key="vehicle.id" :vehicle @downloaded="refresh" />
  </UiSection>
  <UiSection v-if="entries" title="Recorded here">
    <p v-if="entries.length === 0" class="caption">
      Nothing yet. Whenever a vehicle is connected, real or simulated, its flight is recorded and appears here.
    </p>
    <ul v-else aria-label="Recorded flights">
      <li v-for="entry in entries.slice(0, MOST_SHOWN)" :key="entry.id">
        <button @click="attempt(() => station.openFlight(entry.id))">
          <strong class="truncate">{{ entry.name ?? entry.projectName ?? 'No plan' }}</strong>
          <span class="numeric">{{ formatDate(entry.unixMs) }}</span>
          <span class="caption numeric details">{{ detailsOf(entry) }}</span>
        </button>
      </li>
    </ul>
    <p v-if="entries.length > MOST_SHOWN" class="caption">Older flights can be opened as files.</p>
  </UiSection>
</template>

<style scoped>
ul {
  margin: 0 -8px;
}
li > button {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 0 12px;
  width: 100%;
  padding: 6px 8px;
  border-radius: var(--radius);
  text-align: left;
}
li > button:hover {
  background: var(--hover);
}
strong {
  font-weight: 600;
}
.details {
  grid-column: span 2;
}
</style>
