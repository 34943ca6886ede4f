<script setup lang="ts">
import { Download, List } from '@lucide/vue'
import type { Answer, VehicleStatus } from '@shared/fleet'
import type { OnboardLog } from '@shared/review'
import { shallowRef } from 'vue'
import TransferMeter from '../../fly/vehicle/TransferMeter.vue'
import { station } from '../../station'
import { attempt, showToast } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import { formatBytes, formatDate } from '../words'

const { vehicle } = defineProps<{ vehicle: VehicleStatus }>()
const emit = defineEmits<{ downloaded: [] }>()

const logs = shallowRef<OnboardLog[]>([])

function tell({ outcome, text }: Answer): void {
  if (outcome !== 'cancelled') showToast(`${vehicle.name}: ${text}`, outcome === 'accepted' ? 'good' : 'danger')
}

async function list(): Promise<void> {
  const answer = await station.listOnboardLogs(vehicle.id)
  logs.value = answer.logs
  if (answer.logs.length === 0) tell(answer)
}

async function download(logId: number): Promise<void> {
  tell(await station.downloadOnboardLog(vehicle.id, logId))
  emit('downloaded')
}
</script>

<template>
  <TransferMeter v-if="vehicle.transfer" :vehicle-id="vehicle.id" :transfer="vehicle.transfer" />
  <UiButton v-else :icon="List" @click="attempt(list)">List the logs of {{ vehicle.name }}</UiButton>
  <ul v-if="logs.length > 0" :aria-label="`Logs of ${vehicle.name}`" tabindex="0">
    <li v-for="{ id, unixMs, bytes } in logs" :key="id" class="row numeric">
      <strong>{{ id }}</strong>
      <span class="grow">{{ formatDate(unixMs) }}</span>
      <span class="caption">{{ formatBytes(bytes) }}</span>
      <UiButton
        size="small"
        variant="quiet"
        :icon="Download"
        :label="`Download log ${id}`"
        :disabled="!!vehicle.transfer"
        @click="attempt(() => download(id))"
      />
    </li>
  </ul>
</template>

<style scoped>
ul {
  max-height: 180px;
  overflow-y: auto;
}
</style>
