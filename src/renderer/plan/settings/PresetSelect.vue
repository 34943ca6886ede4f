<script setup lang="ts" generic="Part extends 'uav' | 'ugv' | 'camera'">
import type { Settings } from '@shared/project/settings'
import { computed } from 'vue'
import UiSelect from '../../ui/UiSelect.vue'
import { presetOf } from './change'
import { useSettings } from './use-settings'

const { part, presets, own } = defineProps<{
  label: string
  part: Part
  presets: Record<string, Settings[Part]>
  /** Kept when another preset is chosen. */
  own: (keyof Settings[Part])[]
}>()
const { settings, set } = useSettings()

const CUSTOM = ''

const chosen = computed({
  get: () => presetOf(presets, settings.value[part], own) ?? CUSTOM,
  set(key) {
    const kept = own.map((name) => [name, settings.value[part][name]])
    set(part, { ...presets[key], ...Object.fromEntries(kept) })
  },
})

const options = computed(() => {
  const listed = Object.entries(presets).map(([value, { name }]) => ({ value, label: name }))
  if (chosen.value !== CUSTOM) return listed
  const { name } = settings.value[part]
  return [{ value: CUSTOM, label: listed.some(({ label }) => label === name) ? `${name} (edited)` : name }, ...listed]
})
</script>

<template>
  <UiSelect v-model="chosen" :label :options />
</template>
