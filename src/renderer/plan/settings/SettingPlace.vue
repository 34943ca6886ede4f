<script setup lang="ts">
import { formatLatLon, type LatLon } from '@shared/geo/earth'
import { computed, useTemplateRef } from 'vue'
import { parseLatLon, PLACE_EXAMPLE } from '../../ui/places'
import UiInput from '../../ui/UiInput.vue'
import { useWorkspace } from '../workspace'
import { focusWhenSought } from './sought-field'

// The start or the end, which may be left empty. Text that is no place is refused as a bad setting is.
const { which, label } = defineProps<{ which: 'start' | 'end'; label: string }>()
const place = defineModel<LatLon | undefined>({ required: true })
const workspace = useWorkspace()

const refused = computed(() => workspace.refusals.find(({ path }) => path === which)?.typed.toString())

const text = computed({
  get: () => refused.value ?? (place.value ? formatLatLon(place.value) : ''),
  set(typed) {
    const at = parseLatLon(typed)
    if (!at && typed.trim() !== '') void workspace.enter({ path: which, label, typed })
    else if (at || place.value) place.value = at
    else void workspace.withdraw(which)
  },
})

focusWhenSought(() => which, useTemplateRef('field'))
</script>

<template>
  <UiInput ref="field" v-model="text" :label :problem="refused && PLACE_EXAMPLE" @revert="workspace.withdraw(which)" />
</template>
