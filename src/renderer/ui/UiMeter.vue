<script setup lang="ts">
import type { Tone } from './tone'

const { tone = 'neutral', role = 'meter' } = defineProps<{
  label: string
  /** From 0 to 1. */
  fraction: number
  /** A threshold to mark, such as the reserve. */
  mark?: number
  tone?: Tone
  role?: 'meter' | 'progressbar'
}>()
</script>

<template>
  <div class="meter" :role :aria-label="label" :aria-valuenow="Math.round(fraction * 100)">
    <div
      class="fill"
      :style="{ width: `${fraction * 100}%`, background: `var(--${tone === 'neutral' ? 'accent' : tone})` }"
    />
    <div v-if="mark !== undefined" class="mark" :style="{ left: `${mark * 100}%` }" />
  </div>
</template>

<style scoped>
.meter {
  position: relative;
  height: 6px;
  border-radius: 3px;
  background: var(--border);
}
.fill {
  max-width: 100%;
  height: 100%;
  border-radius: inherit;
}
.mark {
  position: absolute;
  inset-block: -3px;
  width: 2px;
  background: var(--text);
}
</style>
