<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue'
import { computed } from 'vue'
import { onWindow } from '../../ui/listen'
import UiButton from '../../ui/UiButton.vue'
import { useWorkspace } from '../workspace'
import { redo, undo, undoLabel } from './history'

const workspace = useWorkspace()
const undone = computed(undoLabel)

onWindow('keydown', (event) => {
  const key = event.key.toLowerCase()
  const command = (event.ctrlKey || event.metaKey) && !event.altKey
  if (!command || (key !== 'z' && key !== 'y') || (event.target as Element).closest('dialog')) return
  event.preventDefault()
  if (key === 'y' || event.shiftKey) redo()
  else undo()
})
</script>

<template>
  <div role="group" aria-label="History">
    <UiButton
      variant="quiet"
      :icon="Undo2"
      :label="undone ? `Undo: ${undone}` : 'Undo'"
      :disabled="!undone"
      @click="undo"
    />
    <UiButton
      variant="quiet"
      :icon="Redo2"
      :label="workspace.history.redo ? `Redo: ${workspace.history.redo}` : 'Redo'"
      :disabled="!workspace.history.redo"
      @click="redo"
    />
  </div>
</template>

<style scoped>
div {
  display: flex;
  flex: none;
}
</style>
