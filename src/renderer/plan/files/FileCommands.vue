<script setup lang="ts">
import { MENU_EVENT, type FileCommand } from '@shared/file-menu'
import { watchEffect } from 'vue'
import MapsDialog from '../../globe/maps/MapsDialog.vue'
import { useMaps } from '../../globe/maps/store'
import { onWindow } from '../../ui/listen'
import DoubtDialog from './DoubtDialog.vue'
import DropZone from './DropZone.vue'
import ReplaceDialog from './ReplaceDialog.vue'
import { commandOf } from './shortcuts'
import { useFiles } from './store'

declare global {
  interface WindowEventMap {
    [MENU_EVENT]: CustomEvent<FileCommand>
  }
}

// The shortcuts, the desktop's menu, dropped files and the questions that they raise, in every view.
const { projectName } = defineProps<{ projectName: string }>()
const files = useFiles()
const maps = useMaps()

onWindow(MENU_EVENT, ({ detail }) => files.run(detail))
onWindow('keydown', (event) => {
  const command = commandOf(event)
  if (!command) return
  event.preventDefault()
  if (!event.repeat) void files.run(command)
})
watchEffect(() => (document.title = `${files.state.unsaved ? '• ' : ''}${projectName} – Oxturn`))
</script>

<template>
  <DropZone @files="files.open" />
  <MapsDialog v-if="maps.choosing" @import="files.importMaps" @close="maps.choosing = false" />
  <ReplaceDialog v-if="files.pendingOpen" :open="files.pendingOpen" @close="files.pendingOpen = undefined" />
  <DoubtDialog v-if="files.question" :question="files.question" @close="files.question = undefined" />
</template>
