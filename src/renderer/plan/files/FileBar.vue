<script setup lang="ts">
import { ChevronDown, FolderOpen, Save } from '@lucide/vue'
import { useId } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import FileMenu from './FileMenu.vue'
import { useFiles } from './store'

const files = useFiles()
const menu = useId()
</script>

<template>
  <div class="bar">
    <span class="caption truncate" role="status" :class="{ unsaved: files.state.unsaved }">
      <template v-if="files.reading > 0">Reading…</template>
      <template v-else-if="files.state.unsaved">Unsaved changes</template>
      <template v-else-if="files.state.fileName">Saved in {{ files.state.fileName }}</template>
    </span>
    <UiButton variant="quiet" :icon="FolderOpen" @click="files.run({ action: 'open' })">Open</UiButton>
    <UiButton variant="quiet" :icon="Save" @click="files.save()">Save</UiButton>
    <UiButton variant="quiet" :popovertarget="menu">File <ChevronDown :size="15" aria-hidden="true" /></UiButton>
    <FileMenu :id="menu" />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  justify-content: flex-end;
  align-items: center;
}
span {
  max-width: 220px;
  margin-right: 8px;
}
.unsaved::before {
  content: '';
  display: inline-block;
  width: 7px;
  height: 7px;
  margin: 0 6px 1px 0;
  border-radius: 50%;
  background: var(--drive);
}
</style>
