<script setup lang="ts">
import type { Reading } from './words'

defineProps<{ reading: Reading }>()
</script>

<template>
  <span :class="reading.tone"><slot />{{ reading.text }}</span>
</template>

<style scoped>
.warning {
  color: var(--warning);
  font-weight: 700;
}
.danger {
  color: var(--danger);
  font-weight: 700;
}
</style>
