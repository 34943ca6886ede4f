<script setup lang="ts">
import { Plug, RefreshCw } from '@lucide/vue'
import type { SerialPortInfo } from '@shared/fleet'
import { reactive, ref, useId, watch } from 'vue'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiFold from '../../ui/UiFold.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { addressOf, lastLinkForm, rememberLinkForm } from './link-form'
import SigningKeyField from './SigningKeyField.vue'

const KINDS = [
  { value: 'serial', label: 'Serial radio or USB' },
  { value: 'udp', label: 'UDP: listen for the vehicle' },
  { value: 'udpout', label: 'UDP: send to the vehicle' },
  { value: 'tcp', label: 'TCP' },
] as const
const BAUDS = [9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600].map((value) => ({
  value,
  label: String(value),
}))

const form = reactive(lastLinkForm())
const signingKey = ref('')
const ports = ref<SerialPortInfo[]>([])
const portList = useId()

async function findPorts(): Promise<void> {
  await attempt(async () => (ports.value = await station.listSerialPorts()))
  form.serial.device ||= ports.value.at(0)?.device ?? ''
}

async function connect(): Promise<void> {
  if (!(await attempt(() => station.connect(addressOf(form), signingKey.value || null)))) return
  signingKey.value = ''
  rememberLinkForm(form)
}

watch(
  () => form.kind,
  (chosen) => chosen === 'serial' && findPorts(),
  { immediate: true },
)
</script>

<template>
  <form class="stack" aria-label="Connect" @submit.prevent="connect">
    <UiSelect v-model="form.kind" label="Link" :options="KINDS" />
    <template v-if="form.kind === 'serial'">
      <div class="address">
        <UiField v-slot="{ control }" label="Port">
          <input v-model="form.serial.device" v-bind="control" :list="portList" required spellcheck="false" />
        </UiField>
        <UiSelect v-model="form.serial.baud" label="Baud" :options="BAUDS" />
      </div>
      <datalist :id="portList">
        <option v-for="{ device, description } in ports" :key="device" :value="device">{{ description }}</option>
      </datalist>
      <div class="row">
        <p class="caption grow">{{ ports.length === 0 ? 'No port was found. Plug the radio in.' : '' }}</p>
        <UiButton size="small" variant="quiet" :icon="RefreshCw" @click="findPorts">Look again</UiButton>
      </div>
    </template>
    <template v-else>
      <div class="address">
        <UiField v-slot="{ control }" :label="form.kind === 'udp' ? 'Listen on' : 'Host'">
          <input v-model="form[form.kind].host" v-bind="control" required spellcheck="false" />
        </UiField>
        <UiField v-slot="{ control }" label="Port">
          <input v-model="form[form.kind].port" v-bind="control" required inputmode="numeric" />
        </UiField>
      </div>
      <p v-if="form.kind === 'udp'" class="caption">
        127.0.0.1 hears only this computer. For a vehicle on Wi-Fi, use 0.0.0.0.
      </p>
    </template>
    <UiFold title="Signing"><SigningKeyField v-model="signingKey" /></UiFold>
    <UiButton type="submit" :icon="Plug">Connect</UiButton>
  </form>
</template>

<style scoped>
.address {
  display: grid;
  grid-template-columns: 1fr 104px;
  gap: 10px;
}
</style>
