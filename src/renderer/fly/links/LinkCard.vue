<script setup lang="ts">
import { Unplug } from '@lucide/vue'
import type { LinkStatus, VehicleStatus } from '@shared/fleet'
import { computed, ref } from 'vue'
import { station } from '../../station'
import { formatCount, formatPercent } from '../../ui/format'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import UiNotice from '../../ui/UiNotice.vue'
import PanelDialog from '../PanelDialog.vue'
import { useFly } from '../store'
import { measure } from '../words'
import LinkOptions from './LinkOptions.vue'

const { link } = defineProps<{ link: LinkStatus }>()
const fly = useFly()

const FIRMWARE = { ardupilot: 'ArduPilot', px4: 'PX4', other: 'Unknown autopilot' }

const vehicles = computed(() => fly.vehicles.filter(({ linkId }) => linkId === link.id))
const armed = computed(() => vehicles.value.find(({ telemetry }) => telemetry.armed))
const asking = ref(false)

const summary = computed(() => {
  const { state, receivedFrames, rejectedFrames, radio, signing } = link
  if (state !== 'open') return state === 'connecting' ? 'Connecting…' : 'Trying again…'
  const parts = [
    vehicles.value.length === 0 ? 'Waiting for a vehicle' : formatCount(receivedFrames, 'message'),
    signing && `signed, ${rejectedFrames} rejected`,
    radio && `signal ${radio.signal} here, ${radio.remoteSignal} there`,
  ]
  return parts.filter(Boolean).join(' · ')
})

function disconnect(): void {
  asking.value = false
  void attempt(() => station.disconnect(link.id))
}

function setRole({ id, kind }: VehicleStatus, takesPart: boolean): void {
  void attempt(() => station.setRole(id, takesPart ? (kind === 'rover' ? 'ugv' : 'uav') : null))
}
</script>

<template>
  <article class="stack" :aria-label="link.address">
    <header class="row">
      <div class="grow">
        <h3 class="truncate" :title="link.address">{{ link.address }}</h3>
        <p class="caption numeric">{{ summary }}</p>
      </div>
      <UiButton
        v-if="!fly.simulation"
        size="small"
        :icon="Unplug"
        label="Disconnect"
        @click="armed ? (asking = true) : disconnect()"
      />
    </header>
    <UiNotice v-if="link.problem" tone="warning">{{ link.problem }}</UiNotice>
    <div v-for="vehicle in vehicles" :key="vehicle.id">
      <UiCheckbox :model-value="vehicle.role !== null" @update:model-value="setRole(vehicle, $event)">
        {{ vehicle.name }} takes part in the survey
      </UiCheckbox>
      <p class="caption numeric">
        {{ FIRMWARE[vehicle.autopilot] }} · MAVLink {{ vehicle.mavlinkVersion }} ·
        {{ formatPercent(vehicle.loss) }} lost ·
        {{ measure(vehicle.roundTripMs, ' ms') }}
      </p>
    </div>
    <LinkOptions :link />
    <PanelDialog v-if="asking" title="Disconnect an armed vehicle?" @close="asking = false">
      <p>{{ armed?.name }} will carry on with its mission or its failsafe, unwatched.</p>
      <template #actions>
        <UiButton autofocus @click="asking = false">Cancel</UiButton>
        <UiButton variant="danger" @click="disconnect">Disconnect</UiButton>
      </template>
    </PanelDialog>
  </article>
</template>

<style scoped>
article {
  gap: 6px;
  padding: 8px 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
}
</style>
