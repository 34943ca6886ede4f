<script setup lang="ts">
import type { LoggedVehicle } from '@shared/review'
import { computed, ref } from 'vue'
import { formatNumber } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import UiField from '../../ui/UiField.vue'
import { lineOf, PRESETS, useCharts } from './store'

const { vehicle } = defineProps<{ vehicle: LoggedVehicle }>()
const charts = useCharts()

const MOST_ROWS = 150

const query = ref('')
const all = computed(() => vehicle.chartables.map(lineOf))
const found = computed(() => {
  const words = query.value.toLowerCase().split(/\s+/)
  return all.value.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)))
})
</script>

<template>
  <div class="stack tab">
    <div class="row presets" role="group" aria-label="Presets">
      <UiButton
        v-for="(ids, name) in PRESETS"
        :key="name"
        size="small"
        :aria-pressed="charts.ids.join() === ids.join()"
        @click="charts.ids = [...ids]"
      >
        {{ name }}
      </UiButton>
    </div>
    <UiField v-slot="{ control }" :label="`Search ${formatNumber(all.length)} fields of ${vehicle.name}`">
      <input v-model="query" v-bind="control" type="search" spellcheck="false" />
    </UiField>
    <ul aria-label="Fields">
      <li v-for="{ id, label, symbol } in found.slice(0, MOST_ROWS)" :key="id">
        <UiCheckbox :model-value="charts.ids.includes(id)" @update:model-value="charts.toggle(id)">
          <span class="grow truncate" :title="label">{{ label }}</span>
          <span class="caption">{{ symbol }}</span>
        </UiCheckbox>
      </li>
    </ul>
    <p v-if="found.length === 0" class="caption">No field has such a name.</p>
    <p v-if="found.length > MOST_ROWS" class="caption">
      Search to reach the other {{ formatNumber(found.length - MOST_ROWS) }}.
    </p>
  </div>
</template>

<style scoped>
.tab {
  padding: 12px 16px;
}
.presets {
  gap: 4px;
}
.presets > button {
  flex: auto;
  padding: 0 6px;
}
li {
  font-size: 13px;
}
</style>
