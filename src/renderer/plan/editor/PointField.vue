<script setup lang="ts">
import { formatLatLon, type LatLon } from '@shared/geo/earth'
import { POINT_PATH } from '@shared/refusals'
import { computed, onUnmounted, useTemplateRef, watch } from 'vue'
import { parseLatLon, PLACE_EXAMPLE } from '../../ui/places'
import UiInput from '../../ui/UiInput.vue'
import { focusWhenSought } from '../settings/sought-field'
import { useWorkspace } from '../workspace'

// Text that is no place blocks export and flight for as long as it is shown.
const { label, place } = defineProps<{ label: string; place: LatLon }>()
const emit = defineEmits<{ move: [to: LatLon] }>()
const workspace = useWorkspace()

const placeText = computed(() => formatLatLon(place))
const text = computed({
  get: () => workspace.refusedPoint?.typed.toString() ?? placeText.value,
  set(typed) {
    const to = parseLatLon(typed)
    workspace.refusedPoint = to ? undefined : { path: POINT_PATH, label, typed }
    if (to) emit('move', to)
  },
})

function withdraw(): void {
  workspace.refusedPoint = undefined
}

watch([() => label, placeText], withdraw)
onUnmounted(withdraw)
focusWhenSought(() => POINT_PATH, useTemplateRef('field'))
</script>

<template>
  <UiInput
    ref="field"
    v-model="text"
    unlabelled
    :label
    :problem="workspace.refusedPoint && PLACE_EXAMPLE"
    @revert="withdraw"
  />
</template>
