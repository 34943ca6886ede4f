<script setup lang="ts">
import type { PathTo } from '@shared/project/setting-path'
import { implausibleIn } from '@shared/survey/implausible'
import { computed, useTemplateRef } from 'vue'
import { editableNumber, NUMBER_EXAMPLE, parseNumber, storedNumber } from '../../ui/format'
import UiInput from '../../ui/UiInput.vue'
import { shownUnit } from '../../ui/units'
import { useWorkspace } from '../workspace'
import { problemWith, valueAt, withValue } from './change'
import { focusWhenSought } from './sought-field'
import { useSettings } from './use-settings'

// Checked against the settings' own schema, so no limit is written twice.
const { path, label, unit, optional } = defineProps<{
  path: PathTo<number>
  label: string
  /** The metric unit of the setting. The field shows the viewer's units. */
  unit?: string
  /** May be left empty. */
  optional?: boolean
}>()
const workspace = useWorkspace()
const { settings, set } = useSettings()

const planned = computed(() => valueAt(settings.value, path) as number | undefined)
const refused = computed(() => workspace.refusals.find((refusal) => refusal.path === path)?.typed)

const text = computed({
  get() {
    const shown = refused.value ?? planned.value ?? ''
    return typeof shown === 'string' ? shown : String(editableNumber(shown, unit))
  },
  set(typed) {
    if (optional && typed.trim() === '') return set(path, undefined)
    const number = parseNumber(typed)
    void workspace.enter({
      path,
      label,
      typed: number === undefined ? typed : storedNumber(number, unit, planned.value),
    })
  },
})

const problem = computed(() => {
  if (refused.value === undefined) return undefined
  if (typeof refused.value === 'string') return NUMBER_EXAMPLE
  return problemWith(withValue(settings.value, path, refused.value), shownUnit(unit).scale)
})
const warning = computed(() => implausibleIn(settings.value).find((found) => found.path === path)?.question)

focusWhenSought(() => path, useTemplateRef('field'))
</script>

<template>
  <UiInput
    ref="field"
    v-model="text"
    inputmode="decimal"
    :label
    :unit="shownUnit(unit).symbol"
    :problem
    :warning
    @revert="workspace.withdraw(path)"
  />
</template>
