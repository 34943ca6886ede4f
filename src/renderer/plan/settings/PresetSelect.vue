<script setup lang="ts" generic="Part extends 'uav' | 'ugv' | 'camera'">
import { withPreset } from '@shared/project/presets'
import type { Settings } from '@shared/project/settings'
import { computed } from 'vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useWorkspace } from '../workspace'
import { presetOf } from './change'
import { useSettings } from './use-settings'

const { part, presets } = defineProps<{
  label: string
  part: Part
  presets: Record<string, Settings[Part]>
}>()
const workspace = useWorkspace()
const { settings, set } = useSettings()

const CUSTOM = ''

const hasRefusal = computed(() => workspace.refusals.some(({ path }) => path.startsWith(`${part}.`)))
const chosen = computed({
  get: () => (hasRefusal.value ? CUSTOM : (presetOf(presets, settings.value[part]) ?? CUSTOM)),
  set: (key) => set(part, withPreset(settings.value[part], presets[key])),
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
