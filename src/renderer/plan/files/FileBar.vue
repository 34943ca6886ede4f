<script setup lang="ts">
import { FolderOpen, Save, Sprout } from '@lucide/vue'
import { onKey } from '../../ui/listen'
import UiButton from '../../ui/UiButton.vue'
import DoubtDialog from './DoubtDialog.vue'
import DropZone from './DropZone.vue'
import ReplaceDialog from './ReplaceDialog.vue'
import { useFiles } from './store'

const files = useFiles()

onKey('ctrl+o', files.chooseAndOpen)
onKey('ctrl+s', files.save)
</script>

<template>
  <div class="bar">
    <UiButton variant="quiet" :icon="FolderOpen" @click="files.chooseAndOpen">Open</UiButton>
    <UiButton variant="quiet" :icon="Save" @click="files.save">Save</UiButton>
    <UiButton variant="quiet" :icon="Sprout" @click="files.openSample">Sample</UiButton>
    <DropZone @files="files.open" />
    <ReplaceDialog v-if="files.pendingOpen" :open="files.pendingOpen" @close="files.pendingOpen = undefined" />
    <DoubtDialog v-if="files.question" :question="files.question" @close="files.question = undefined" />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
}
</style>
