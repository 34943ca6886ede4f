<script setup lang="ts">
import { computed, ref } from 'vue'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import { useFly } from '../store'
import { isItemReport } from './messages'

const fly = useFly()

const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' })
const SEVERITIES = { critical: 'Critical', error: 'Error', warning: 'Warning', info: '' }

const showsItems = ref(false)
const newestFirst = computed(() => fly.messages.filter((each) => showsItems.value || !isItemReport(each)).reverse())
const nameOf = (vehicleId: string): string => fly.vehicles.find(({ id }) => id === vehicleId)?.name ?? 'Disconnected'
</script>

<template>
  <UiCheckbox v-model="showsItems" class="caption filter">Show each waypoint too</UiCheckbox>
  <p v-if="newestFirst.length === 0" class="caption empty">There are no messages.</p>
  <ol v-else aria-label="Messages, newest first">
    <li v-for="{ id, vehicleId, unixMs, severity, text } in newestFirst" :key="id" :class="severity">
      <time class="caption numeric">{{ clock.format(unixMs) }}</time>
      <span class="caption truncate">{{ nameOf(vehicleId) }}</span>
      <span
        ><strong v-if="SEVERITIES[severity]">{{ SEVERITIES[severity] }}: </strong>{{ text }}</span
      >
    </li>
  </ol>
</template>

<style scoped>
.filter {
  margin: 4px 16px;
}
.empty {
  padding: 32px;
  text-align: center;
}
li {
  display: grid;
  grid-template-columns: auto 44px 1fr;
  align-items: baseline;
  gap: 8px;
  padding: 4px 16px;
  font-size: 13px;
  overflow-wrap: anywhere;
}
.warning {
  background: var(--warning-soft);
}
.critical,
.error {
  background: var(--danger-soft);
}
</style>
