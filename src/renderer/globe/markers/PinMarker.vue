<script setup lang="ts">
import type { LatLon } from '@shared/geo/earth'
import type { Component } from 'vue'
import GlobeMarker from './GlobeMarker.vue'

defineProps<{ at: LatLon; icon: Component; label: string; tone?: 'warning' | 'danger' }>()
</script>

<template>
  <GlobeMarker :at>
    <span class="pin" :class="tone"><component :is="icon" :size="13" aria-hidden="true" />{{ label }}</span>
    <span class="spot" :class="tone" />
  </GlobeMarker>
</template>

<style scoped>
.pin,
.spot {
  --colour: var(--text);
  position: absolute;
  background: var(--colour);
}
.warning {
  --colour: var(--warning);
}
.danger {
  --colour: var(--danger);
}
.pin {
  top: 22px;
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 2px 7px;
  border-radius: 5px;
  color: var(--surface);
  white-space: nowrap;
}
.pin::before {
  content: '';
  position: absolute;
  bottom: 100%;
  left: calc(50% - 0.75px);
  width: 1.5px;
  height: 22px;
  background: inherit;
}
.spot {
  width: 7px;
  height: 7px;
  border-radius: 50%;
}
.spot:is(.warning, .danger) {
  outline: 2px solid var(--colour);
  outline-offset: 6px;
}
</style>
