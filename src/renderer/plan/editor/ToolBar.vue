<script setup lang="ts">
import { useEditor } from './store'
import { TOOL_KINDS, TOOLS } from './tools'

const editor = useEditor()
</script>

<template>
  <div class="card" role="group" aria-label="Draw">
    <button
      v-for="(kind, index) in TOOL_KINDS"
      :key="kind"
      :title="`${TOOLS[kind].purpose} (${index + 1})`"
      :aria-pressed="editor.drawing === kind"
      :disabled="kind === 'hole' && editor.site?.fields.length === 0"
      @click="editor.drawing === kind ? editor.select() : editor.startDrawing(kind)"
    >
      <component :is="TOOLS[kind].icon" :size="17" aria-hidden="true" />{{ TOOLS[kind].label }}
    </button>
  </div>
</template>

<style scoped>
div {
  display: grid;
  width: 70px;
  max-height: calc(100% - 60px);
  padding: 2px;
  overflow-y: auto;
}
button {
  display: grid;
  justify-items: center;
  gap: 1px;
  padding: 6px 0 4px;
  border-radius: var(--radius);
  font-size: 11px;
  font-weight: 550;
}
button:hover:enabled {
  background: var(--hover);
}
button[aria-pressed='true']:enabled {
  background: var(--accent);
  color: var(--on-accent);
}
button:disabled {
  opacity: 0.45;
  cursor: not-allowed;
}
</style>
