<script setup lang="ts">
import type { Component } from 'vue'

const { variant = 'plain' } = defineProps<{
  variant?: 'plain' | 'primary' | 'quiet' | 'danger'
  size?: 'small' | 'large'
  icon?: Component
  /** The name and tooltip of a button that shows only its icon, or whose text needs its context. */
  label?: string
}>()
</script>

<template>
  <button type="button" :class="[variant, size, { square: !$slots.default }]" :aria-label="label" :title="label">
    <component :is="icon" v-if="icon" :size="size === 'small' ? 15 : 17" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
button {
  --height: 34px;
  display: inline-flex;
  flex-shrink: 0;
  align-items: center;
  justify-content: center;
  gap: 7px;
  height: var(--height);
  padding: 0 12px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  font-weight: 550;
  white-space: nowrap;
}
button:focus-visible {
  outline-offset: 1px;
}
.small {
  --height: 28px;
  gap: 5px;
  padding: 0 9px;
  font-size: 13px;
}
.large {
  --height: 42px;
  padding: 0 16px;
  font-size: 15px;
}
.square {
  width: var(--height);
  padding: 0;
}
.plain {
  border-color: color-mix(in srgb, var(--control-border) 60%, transparent);
  background: var(--surface);
}
.plain:hover:enabled,
.quiet:hover:enabled {
  background: var(--hover);
}
.primary {
  background: var(--accent);
  color: var(--on-accent);
}
.danger {
  background: var(--danger);
  color: var(--on-accent);
}
.primary:hover:enabled,
.danger:hover:enabled {
  filter: brightness(1.12);
}
button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
button:disabled {
  opacity: 0.45;
  cursor: not-allowed;
}
</style>
