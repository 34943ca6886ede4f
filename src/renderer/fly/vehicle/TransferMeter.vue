<script setup lang="ts">
import type { TransferProgress } from '@shared/fleet'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiMeter from '../../ui/UiMeter.vue'

defineProps<{ vehicleId: string; transfer: TransferProgress }>()
</script>

<template>
  <div class="row transfer">
    <div class="grow">
      <p class="caption truncate">{{ transfer.stage }}…</p>
      <UiMeter role="progressbar" :label="transfer.stage" :fraction="transfer.fraction" />
    </div>
    <UiButton size="small" @click="attempt(() => station.cancelTransfer(vehicleId))">Cancel</UiButton>
  </div>
</template>

<style scoped>
.transfer {
  height: 38px;
}
p {
  margin-bottom: 3px;
}
</style>
