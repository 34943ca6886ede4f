<script setup lang="ts">
import type { LinkStatus } from '@shared/fleet'
import { ref } from 'vue'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import UiField from '../../ui/UiField.vue'
import UiFold from '../../ui/UiFold.vue'
import UiNotice from '../../ui/UiNotice.vue'
import SigningKeyField from './SigningKeyField.vue'

const { link } = defineProps<{ link: LinkStatus }>()

const key = ref('')
const target = ref('udpout://127.0.0.1:14551')
const mayCommand = ref(false)

async function sign(given: string | null): Promise<void> {
  if (await attempt(() => station.setSigningKey(link.id, given))) key.value = ''
}

function forward(address: string | null): void {
  void attempt(() => station.setForwarding(link.id, address, mayCommand.value))
}
</script>

<template>
  <UiFold title="Signing and forwarding">
    <UiButton v-if="link.signing" size="small" @click="sign(null)">Stop signing</UiButton>
    <template v-else>
      <SigningKeyField v-model="key" />
      <UiButton size="small" :disabled="!key" @click="sign(key)">Sign messages</UiButton>
    </template>
    <template v-if="link.forwarding">
      <UiNotice :tone="link.forwarding.problem ? 'warning' : 'neutral'">
        Forwarding to {{ link.forwarding.address }}, which may
        {{ link.forwarding.mayCommand ? 'command' : 'only watch' }}.
        {{ link.forwarding.problem }}
      </UiNotice>
      <UiButton size="small" @click="forward(null)">Stop forwarding</UiButton>
    </template>
    <template v-else>
      <UiField v-slot="{ control }" label="Forward to another station">
        <input v-model="target" v-bind="control" spellcheck="false" />
      </UiField>
      <UiCheckbox v-model="mayCommand">Let it command the vehicles</UiCheckbox>
      <UiButton size="small" @click="forward(target)">Forward</UiButton>
    </template>
  </UiFold>
</template>
