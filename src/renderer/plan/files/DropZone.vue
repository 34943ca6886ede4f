<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { ref } from 'vue'
import { onWindow } from '../../ui/listen'

const emit = defineEmits<{ files: [files: File[]] }>()
const dragging = ref(false)

onWindow('dragenter', ({ dataTransfer }) => (dragging.value = !!dataTransfer?.types.includes('Files')))
onWindow('drop', (event) => {
  dragging.value = false
  emit('files', [...(event.dataTransfer?.files ?? [])])
})
</script>

<template>
  <div v-if="dragging" class="zone" @dragleave="dragging = false">
    <div class="card stack">
      <FolderOpen :size="32" aria-hidden="true" />
      <h2>Drop to open</h2>
      <p class="caption">
        Fields, a mission or a project take the place of this one. Roads, terrain and maps join it. Logs open in Review.
      </p>
      <p class="caption">For a Shapefile, drop its zip or all its parts together.</p>
    </div>
  </div>
</template>

<style scoped>
.zone {
  position: fixed;
  z-index: 20;
  inset: 0;
  display: grid;
  place-content: center;
  outline: 3px dashed var(--accent);
  outline-offset: -14px;
  background: color-mix(in srgb, var(--surface) 70%, transparent);
}
.card {
  justify-items: center;
  padding: 28px 40px;
  pointer-events: none;
}
svg {
  color: var(--accent);
}
h2 {
  font-size: 18px;
}
</style>
