<script setup lang="ts">
import type { ParameterChange } from '@shared/conduct'
import { computed } from 'vue'

const { changes } = defineProps<{ changes: ParameterChange[]; toHeading: string }>()
const slots = defineSlots<{ default?(props: { change: ParameterChange }): unknown }>()

const vehicles = computed(() => [...new Set(changes.map(({ vehicle }) => vehicle))])
</script>

<template>
  <table v-if="changes.length > 0" class="numeric">
    <tbody v-for="vehicle in vehicles" :key="vehicle">
      <tr>
        <th>{{ vehicle }}</th>
        <th>Now</th>
        <th>{{ toHeading }}</th>
        <td v-if="slots.default" />
      </tr>
      <tr v-for="change in changes.filter((each) => each.vehicle === vehicle)" :key="change.name" :title="change.why">
        <td>{{ change.name }}</td>
        <td>{{ change.from }}</td>
        <td class="to">{{ change.to }}</td>
        <td v-if="slots.default"><slot :change /></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th {
  color: var(--muted);
  font-weight: 550;
  text-align: left;
}
tbody + tbody th {
  padding-top: 6px;
}
tr > :not(:first-child) {
  padding-left: 6px;
  text-align: right;
}
.to {
  font-weight: 650;
}
</style>
