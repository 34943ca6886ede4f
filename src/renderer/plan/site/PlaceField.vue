<script setup lang="ts">
import { Crosshair, X } from '@lucide/vue'
import type { LatLon } from '@shared/geo/earth'
import { useGlobe } from '../../globe/store'
import UiButton from '../../ui/UiButton.vue'
import { useEditor } from '../editor/store'
import SettingPlace from '../settings/SettingPlace.vue'
import { useWorkspace } from '../workspace'

const { which, at } = defineProps<{ which: 'start' | 'end'; label: string; at?: LatLon }>()
const workspace = useWorkspace()
const editor = useEditor()
const globe = useGlobe()

function place(to?: LatLon): void {
  if (to) void workspace.edit({ kind: 'draw', what: which, vertices: [to] })
  else if (at) void workspace.edit({ kind: 'remove', shape: { kind: which, index: 0 } })
}
</script>

<template>
  <div class="place">
    <SettingPlace :which :label placeholder="Chosen by the planner" :model-value="at" @update:model-value="place" />
    <UiButton
      :icon="Crosshair"
      :label="`Pick the ${which} on the map`"
      :aria-pressed="editor.drawing === which"
      :disabled="!globe.scene"
      @click="editor.drawing === which ? editor.select() : editor.startDrawing(which)"
    />
    <UiButton :icon="X" :label="`Let the planner choose the ${which}`" :disabled="!at" @click="place()" />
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
