<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue'

// Modal while mounted: show it with v-if. Escape emits `close`.
defineProps<{ title: string }>()
defineEmits<{ close: [] }>()

const id = useId()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" class="card stack" :aria-labelledby="id" @close="$emit('close')">
    <h2 :id>{{ title }}</h2>
    <slot />
    <footer class="row"><slot name="actions" /></footer>
  </dialog>
</template>

<style scoped>
dialog {
  gap: 14px;
  width: 440px;
  margin: auto;
  padding: 20px;
  color: inherit;
}
dialog::backdrop {
  background: #0b121899;
}
h2 {
  font-size: 18px;
}
footer {
  justify-content: flex-end;
  margin-top: 4px;
}
</style>
