<script setup lang="ts" generic="T extends string">
import { TriangleAlert } from '@lucide/vue'
import type { Component } from 'vue'

const { tabs } = defineProps<{
  label: string
  tabs: readonly { value: T; label: string; icon?: Component; warnings?: number }[]
}>()
const chosen = defineModel<T>({ required: true })

function step(event: KeyboardEvent, from: number, by: number): void {
  const index = (from + by + tabs.length) % tabs.length
  chosen.value = tabs[index].value
  ;(event.target as HTMLElement).parentElement?.querySelectorAll('button')[index].focus()
}
</script>

<template>
  <div role="tablist" :aria-label="label">
    <button
      v-for="(tab, index) in tabs"
      :key="tab.value"
      role="tab"
      :aria-selected="tab.value === chosen"
      :tabindex="tab.value === chosen ? 0 : -1"
      @click="chosen = tab.value"
      @keydown.left="step($event, index, -1)"
      @keydown.right="step($event, index, 1)"
    >
      <component :is="tab.icon" v-if="tab.icon" :size="16" aria-hidden="true" />{{ tab.label }}
      <span v-if="tab.warnings" class="warnings"
        ><TriangleAlert :size="12" aria-label="Warnings:" />{{ tab.warnings }}</span
      >
    </button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  flex: none;
}
button {
  display: flex;
  flex: auto;
  align-items: center;
  justify-content: center;
  gap: 7px;
  min-height: 40px;
  padding: 0 var(--tab-padding, 16px);
  color: var(--muted);
  font-weight: 600;
  white-space: nowrap;
  outline-offset: -3px;
}
button:hover {
  color: var(--text);
}
button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}
.warnings {
  display: flex;
  align-items: center;
  gap: 3px;
  padding: 0 6px;
  border-radius: 9px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: 12px;
}
</style>
