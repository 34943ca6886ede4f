<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'

defineProps<{ title: string }>()
</script>

<template>
  <details>
    <summary><ChevronRight :size="15" aria-hidden="true" />{{ title }}</summary>
    <div class="stack"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  display: flex;
  align-items: center;
  gap: 4px;
  min-height: 24px;
  border-radius: var(--radius);
  color: var(--accent);
  font-size: 13px;
  font-weight: 550;
  cursor: pointer;
}
details[open] > summary {
  margin-bottom: 8px;
}
details[open] > summary > svg {
  rotate: 90deg;
}
</style>
