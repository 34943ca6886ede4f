<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'
import type { Tone } from './tone'

const { tone = 'neutral' } = defineProps<{ tone?: Tone; title?: string }>()

const ICONS = { neutral: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" :size="17" aria-hidden="true" />
    <div class="grow">
      <p v-if="title" class="title">{{ title }}</p>
      <slot />
    </div>
    <slot name="action" />
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--muted);
  display: flex;
  align-items: flex-start;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: 13px;
  overflow-wrap: anywhere;
}
.good {
  --tone: var(--good);
  background: var(--good-soft);
}
.warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}
.danger {
  --tone: var(--danger);
  background: var(--danger-soft);
}
.notice > svg,
.title {
  color: var(--tone);
}
.title {
  font-weight: 600;
}
</style>
