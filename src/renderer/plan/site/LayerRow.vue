<script setup lang="ts">
import { Trash } from '@lucide/vue'
import type { SiteLayer } from '@shared/workspace'
import type { Component } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import { useFiles } from '../files/store'
import { useWorkspace } from '../workspace'

defineProps<{ layer: SiteLayer; name: string; icon: Component; status: string; empty: boolean }>()
const files = useFiles()
const workspace = useWorkspace()
</script>

<template>
  <li class="row" :aria-label="name">
    <component :is="icon" :size="17" aria-hidden="true" />
    <div class="grow">
      <h3>{{ name }}</h3>
      <p class="caption">{{ status }}</p>
    </div>
    <UiButton
      v-if="!empty"
      size="small"
      variant="quiet"
      :icon="Trash"
      :label="`Clear ${name.toLowerCase()}`"
      @click="workspace.edit({ kind: 'clear', layer })"
    />
    <UiButton size="small" :label="`Import ${name.toLowerCase()}`" @click="files.importLayer(layer)">Import</UiButton>
  </li>
</template>

<style scoped>
li > svg {
  margin-right: 2px;
  color: var(--muted);
}
h3 {
  font-weight: 500;
}
p {
  overflow-wrap: anywhere;
}
</style>
