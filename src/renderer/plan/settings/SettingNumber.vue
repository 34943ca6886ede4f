<script setup lang="ts">
import { computed } from 'vue'
import UiNumber from '../../ui/UiNumber.vue'
import { problemWith, valueAt, withValue, type PathTo } from './change'
import { useSettings } from './use-settings'

// Checked against the settings' own schema, so no limit is written twice. A fraction is shown in percent.
const { path, unit } = defineProps<{ path: PathTo<number>; label: string; unit?: string }>()
const { settings, set } = useSettings()

const scale = computed(() => (unit === '%' ? 100 : 1))
const shown = computed({
  get() {
    const value = valueAt(settings.value, path)
    return typeof value === 'number' ? value * scale.value : undefined
  },
  set: (value) => set(path, value && value / scale.value),
})

function check(value: number): string | undefined {
  return problemWith(withValue(settings.value, path, value / scale.value), scale.value)
}
</script>

<template>
  <UiNumber v-model="shown" :label :unit :check />
</template>
