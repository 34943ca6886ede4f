<script setup lang="ts">
import type { LoggedVehicle } from '@shared/review'
import { computed, ref } from 'vue'
import { isItemReport } from '../../fly/vehicle/messages'
import { formatParameter, matching } from '../../fly/vehicle/parameters'
import { formatClock, formatNumber } from '../../ui/format'
import UiField from '../../ui/UiField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useReview } from '../store'

const { vehicle } = defineProps<{ vehicle: LoggedVehicle }>()
const review = useReview()

const MOST_ROWS = 300
const KINDS = [
  { value: 'notable', label: 'Events, messages' },
  { value: 'warnings', label: 'Warnings' },
  { value: 'all', label: 'With waypoints' },
  { value: 'parameters', label: 'Parameters' },
] as const

const kind = ref<(typeof KINDS)[number]['value']>('notable')
const query = ref('')

const events = computed(() => {
  const wanted = vehicle.events.filter(
    (event) => kind.value === 'all' || (kind.value === 'warnings' ? event.severity !== 'info' : !isItemReport(event)),
  )
  return wanted.filter(({ text }) => text.toLowerCase().includes(query.value.trim().toLowerCase()))
})
const parameters = computed(() => matching(vehicle.parameters, query.value))
const count = computed(() => (kind.value === 'parameters' ? parameters : events).value.length)
</script>

<template>
  <div class="columns filter">
    <UiSelect v-model="kind" :label="`Of ${vehicle.name}`" :options="KINDS" />
    <UiField v-slot="{ control }" label="Search">
      <input v-model="query" v-bind="control" type="search" spellcheck="false" />
    </UiField>
  </div>
  <ul v-if="kind === 'parameters'" aria-label="Parameters">
    <li v-for="parameter in parameters.slice(0, MOST_ROWS)" :key="parameter.name" class="line parameter numeric">
      <span>{{ parameter.name }}</span>
      <strong>{{ formatParameter(parameter) }}</strong>
    </li>
  </ul>
  <ol v-else aria-label="Events">
    <li v-for="(event, index) in events.slice(0, MOST_ROWS)" :key="index">
      <button class="line" :class="[event.severity, event.kind]" @click="review.seek(event.timeS)">
        <time class="caption numeric">{{ formatClock(event.timeS) }}</time>
        <span>{{ event.text }}</span>
      </button>
    </li>
  </ol>
  <p v-if="count === 0" class="caption end">The log holds none{{ query ? ' like that' : '' }}.</p>
  <p v-if="count > MOST_ROWS" class="caption end">Search to reach the other {{ formatNumber(count - MOST_ROWS) }}.</p>
</template>

<style scoped>
.filter {
  padding: 10px 16px;
}
.line {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: baseline;
  gap: 10px;
  width: 100%;
  padding: 4px 16px;
  font-size: 13px;
  text-align: left;
  overflow-wrap: anywhere;
}
.line:hover {
  background: var(--hover);
}
.parameter {
  grid-template-columns: 1fr auto;
}
.event {
  font-weight: 600;
}
.warning {
  background: var(--warning-soft);
}
.critical,
.error {
  background: var(--danger-soft);
}
.end {
  padding: 16px;
  text-align: center;
}
</style>
