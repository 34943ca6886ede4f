<script setup lang="ts">
import { Crosshair, X } from '@lucide/vue'
import { formatLatLon, type LatLon } from '@shared/geo/earth'
import { onUnmounted, ref } from 'vue'
import { useGlobe } from '../../globe/store'
import UiButton from '../../ui/UiButton.vue'
import UiInput from '../../ui/UiInput.vue'
import { parseLatLon } from '../places'
import { useWorkspace } from '../workspace'

const { which } = defineProps<{ which: 'start' | 'end'; label: string; at?: LatLon }>()
const workspace = useWorkspace()
const globe = useGlobe()
const picking = ref(false)

function place(at: LatLon | undefined): Promise<boolean> {
  return workspace.edit(
    at ? { kind: 'draw', what: which, vertices: [at] } : { kind: 'remove', shape: { kind: which, index: 0 } },
  )
}

function check(text: string): string | undefined {
  return text.trim() === '' || parseLatLon(text) ? undefined : 'Enter latitude, longitude, as 43.3125, -91.964'
}

function stopPicking(): void {
  if (picking.value) globe.placeRequest?.answer()
}

async function pick(): Promise<void> {
  picking.value = true
  const picked = await globe.pickPlace(`Click where the vehicles ${which}`)
  picking.value = false
  if (picked) await place(picked)
}

onUnmounted(stopPicking)
</script>

<template>
  <div class="place">
    <UiInput
      :label
      placeholder="Chosen by the planner"
      :model-value="at ? formatLatLon(at) : ''"
      :check
      @update:model-value="place(parseLatLon($event))"
    />
    <UiButton
      :icon="Crosshair"
      :label="`Pick the ${which} on the map`"
      :aria-pressed="picking"
      :disabled="!globe.scene"
      @click="picking ? stopPicking() : pick()"
    />
    <UiButton :icon="X" :label="`Let the planner choose the ${which}`" :disabled="!at" @click="place(undefined)" />
  </div>
</template>

<style scoped>
.place {
  display: grid;
  grid-template-columns: 1fr auto auto;
  gap: 6px;
}
button {
  margin-top: 20.5px;
}
</style>
