<script setup lang="ts">
import { Undo2 } from '@lucide/vue'
import type { ParameterChange } from '@shared/conduct'
import type { Leftovers } from '@shared/flight'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import ParameterTable from '../conductor/ParameterTable.vue'

defineProps<{ leftovers: Leftovers }>()

function restore(parameter?: ParameterChange): void {
  void attempt(() => station.restoreVehicles(parameter ? { vehicle: parameter.vehicle, name: parameter.name } : null))
}
</script>

<template>
  <section class="stack leftovers" aria-label="Left from a survey">
    <h2>Left from a survey</h2>
    <p v-if="leftovers.hasListsAboard">
      The aircraft still holds a survey's geofence and rally points. A return at another site could fly to them.
    </p>
    <UiNotice v-if="leftovers.problem" tone="warning">{{ leftovers.problem }}</UiNotice>
    <UiButton variant="primary" :icon="Undo2" :disabled="leftovers.isBusy" @click="restore()">
      {{ leftovers.isBusy ? 'Working…' : 'Put everything back' }}
    </UiButton>
    <ParameterTable v-slot="{ change }" :changes="leftovers.parameters" to-heading="Was">
      <UiButton
        size="small"
        :disabled="leftovers.isBusy"
        :aria-label="`Put back ${change.name}`"
        @click="restore(change)"
      >
        Put back
      </UiButton>
    </ParameterTable>
  </section>
</template>

<style scoped>
.leftovers {
  gap: 8px;
  margin: 10px 16px 0;
  padding: 10px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: 13px;
}
</style>
