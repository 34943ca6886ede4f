<script setup lang="ts">
import UiDialog from '../ui/UiDialog.vue'

// A question that covers only the side panel, so that the map, the alerts and the instruments stay in sight.
defineProps<{ title: string }>()
</script>

<template>
  <UiDialog class="over-panel" :title>
    <slot />
    <template #actions><slot name="actions" /></template>
  </UiDialog>
</template>

<style scoped>
/* Clear of the command keys, so that a double click on one cannot confirm it. */
.over-panel {
  width: calc(var(--panel-width) - 16px);
  max-height: calc(100vh - 140px);
  margin: auto auto 130px 8px;
  padding: 16px;
  overflow-y: auto;
}
.over-panel::backdrop {
  top: 48px;
  /* Before Chrome 122, a backdrop inherits no variables. */
  width: var(--panel-width, 360px);
}
</style>
