<script setup lang="ts">
import { computed } from 'vue'
import UiNumber from '../../ui/UiNumber.vue'
import { shownUnit } from '../../ui/units'
import { problemWith, valueAt, withValue, type PathTo } from './change'
import { useSettings } from './use-settings'

// Checked against the settings' own schema, so no limit is written twice.
const { path, unit } = defineProps<{ path: PathTo<number>; label: string; unit?: string }>()
const { settings, set } = useSettings()

const value = computed({
  get: () => valueAt(settings.value, path) as number | undefined,
  set: (typed) => set(path, typed),
})

function check(typed: number): string | undefined {
  return problemWith(withValue(settings.value, path, typed), shownUnit(unit).scale)
}
</script>

<template>
  <UiNumber v-model="value" :label :unit :check />
</template>
