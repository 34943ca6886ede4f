<script setup lang="ts">
import { RefreshCw } from '@lucide/vue'
import type { Parameter, VehicleStatus } from '@shared/fleet'
import { computed, ref } from 'vue'
import { station } from '../../station'
import { formatNumber } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import { useCommands } from '../commands/store'
import ParameterDialog from './ParameterDialog.vue'
import { formatParameter, matching, parameterTables } from './parameters'
import TransferMeter from './TransferMeter.vue'

const { vehicle } = defineProps<{ vehicle: VehicleStatus }>()
const commands = useCommands()

const MOST_ROWS = 200

const query = ref('')
const editing = ref<Parameter>()
const all = computed(() => parameterTables.get(vehicle.id))
const found = computed(() => matching(all.value ?? [], query.value))

function read(): Promise<void> {
  const { id, name } = vehicle
  return commands.report(name, async () => {
    const answer = await station.readParameters(id)
    if (answer.outcome === 'accepted') parameterTables.set(id, answer.parameters)
    return answer
  })
}

function change(name: string, wanted: number): Promise<void> {
  const { id } = vehicle
  editing.value = undefined
  return commands.report(vehicle.name, async () => {
    const { value, ...answer } = await station.setParameter(id, name, wanted)
    const table = parameterTables.get(id) ?? []
    if (value !== null)
      parameterTables.set(
        id,
        table.map((each) => (each.name === name ? { ...each, value } : each)),
      )
    return answer
  })
}
</script>

<template>
  <div class="stack tab">
    <TransferMeter v-if="vehicle.transfer" :vehicle-id="vehicle.id" :transfer="vehicle.transfer" />
    <UiButton v-else-if="!all" :icon="RefreshCw" @click="read">Read the parameters of {{ vehicle.name }}</UiButton>
    <template v-if="all">
      <div class="row search">
        <UiField
          v-slot="{ control }"
          class="grow"
          :label="`Search ${formatNumber(all.length)} parameters of ${vehicle.name}`"
        >
          <input v-model="query" v-bind="control" type="search" spellcheck="false" />
        </UiField>
        <UiButton :icon="RefreshCw" label="Read them again" :disabled="!!vehicle.transfer" @click="read" />
      </div>
      <table aria-label="Parameters">
        <tbody>
          <tr v-for="parameter in found.slice(0, MOST_ROWS)" :key="parameter.name">
            <th scope="row">{{ parameter.name }}</th>
            <td>
              <button class="numeric" :title="`Change ${parameter.name}`" @click="editing = parameter">
                {{ formatParameter(parameter) }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="found.length === 0" class="caption">No parameter has such a name.</p>
      <p v-if="found.length > MOST_ROWS" class="caption">Search to reach the other {{ found.length - MOST_ROWS }}.</p>
    </template>
    <ParameterDialog v-if="editing" :vehicle :parameter="editing" @change="change" @close="editing = undefined" />
  </div>
</template>

<style scoped>
.tab {
  padding: 10px 16px;
}
.search {
  align-items: flex-end;
}
table {
  border-collapse: collapse;
  font-size: 13px;
}
tr + tr {
  border-top: 1px solid var(--border);
}
th {
  font-weight: 500;
  text-align: left;
}
td > button {
  width: 100%;
  padding: 4px;
  color: var(--accent);
  font-weight: 600;
  text-align: right;
}
tr:hover {
  background: var(--hover);
}
</style>
