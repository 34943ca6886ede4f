<script setup lang="ts">
import type { Measure } from './measure'

defineProps<{ measure: Measure }>()
</script>

<template>
  <span class="numeric" :class="{ crossed: measure.crossed }" data-measure>{{ measure.text }}</span>
</template>

<style scoped>
span {
  flex: none;
  font-weight: 600;
  white-space: nowrap;
}
.crossed {
  color: var(--danger);
}
</style>
