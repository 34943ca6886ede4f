<script setup lang="ts">
import { EXPORT_ITEMS, IMPORT_ITEMS, PROJECT_ITEMS, recentItems, SAMPLE_ITEMS, type MenuItem } from '@shared/file-menu'
import { computed, useTemplateRef } from 'vue'
import RefusalNotice from '../settings/RefusalNotice.vue'
import { useWorkspace } from '../workspace'
import { shortcutOf } from './shortcuts'
import { useFiles } from './store'

const files = useFiles()
const workspace = useWorkspace()
const menu = useTemplateRef('menu')

const columns = computed(() => [
  { Project: PROJECT_ITEMS, Samples: SAMPLE_ITEMS },
  { Import: IMPORT_ITEMS },
  { Export: EXPORT_ITEMS, Recent: recentItems(files.state) },
])

function choose({ command }: MenuItem): void {
  menu.value?.hidePopover()
  void files.run(command)
}
</script>

<template>
  <nav ref="menu" popover="auto" class="card" aria-label="File">
    <div v-for="(groups, index) in columns" :key="index" class="stack">
      <section v-for="(items, title) in groups" :key="title" :aria-label="title">
        <h2 class="caption">{{ title }}</h2>
        <RefusalNotice v-if="title === 'Export' && workspace.refusals.length > 0" brief @click="menu?.hidePopover()" />
        <button
          v-for="(item, position) in items"
          :key="position"
          class="row"
          :disabled="item.command.action === 'export' && !files.exportable"
          @click="choose(item)"
        >
          <span class="truncate">{{ item.label }}</span>
          <span class="caption truncate grow">{{ item.detail }}</span>
          <kbd class="caption">{{ shortcutOf(item) }}</kbd>
        </button>
        <p v-if="items?.length === 0" class="caption">Projects that you save or open appear here.</p>
      </section>
    </div>
  </nav>
</template>

<style scoped>
nav {
  inset: 46px 8px auto auto;
  grid-template-columns: 224px 196px 290px;
  gap: 10px;
  max-height: calc(100vh - 60px);
  padding: 10px;
  color: inherit;
}
nav:popover-open {
  display: grid;
}
h2,
p {
  padding: 4px 8px;
}
button {
  width: 100%;
  height: 30px;
  padding: 0 8px;
  border-radius: var(--radius);
  text-align: left;
}
button:hover:enabled {
  background: var(--hover);
}
button:disabled {
  opacity: 0.45;
  cursor: not-allowed;
}
kbd {
  flex: none;
  font-family: inherit;
}
</style>
