<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ title: string; icon?: Component }>()
</script>

<template>
  <section class="stack" :aria-label="title">
    <header class="row">
      <component :is="icon" v-if="icon" :size="16" aria-hidden="true" />
      <h2 class="grow">{{ title }}</h2>
      <slot name="aside" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
section {
  padding: 14px 16px;
}
section + section {
  border-top: 1px solid var(--border);
}
header > svg {
  color: var(--muted);
}
</style>
