<script setup lang="ts">
import { formatLatLon, type LatLon } from '@shared/geo/earth'
import { computed } from 'vue'
import { parseLatLon, PLACE_EXAMPLE } from './places'
import UiInput from './UiInput.vue'

defineProps<{ label: string }>()
const place = defineModel<LatLon | undefined>({ required: true })

const text = computed({
  get: () => (place.value ? formatLatLon(place.value) : ''),
  set: (typed) => (place.value = parseLatLon(typed)),
})

function check(typed: string): string | undefined {
  return parseLatLon(typed) ? undefined : PLACE_EXAMPLE
}
</script>

<template>
  <UiInput v-model="text" :label :check />
</template>
