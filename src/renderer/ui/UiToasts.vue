<script setup lang="ts">
import { X } from '@lucide/vue'
import { withViewerUnits } from './format'
import { dismissToast, toasts } from './toasts'
import UiNotice from './UiNotice.vue'
</script>

<template>
  <div class="toasts stack">
    <div v-for="toast in toasts" :key="toast.text" class="card">
      <UiNotice :tone="toast.tone">
        {{ withViewerUnits(toast.text) }}
        <template #action>
          <button aria-label="Dismiss" @click="dismissToast(toast)"><X :size="17" /></button>
        </template>
      </UiNotice>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 10;
  top: 122px;
  left: calc(50% + var(--panel-width) / 2);
  width: 440px;
  translate: -50%;
}
button {
  display: flex;
  flex: none;
  margin: -4px;
  padding: 4px;
}
</style>
