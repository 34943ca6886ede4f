<script setup lang="ts">
import UiButton from '../../ui/UiButton.vue'
import { onKey } from '../../ui/listen'

defineProps<{ prompt: string }>()
const emit = defineEmits<{ cancel: [] }>()

onKey('escape', () => emit('cancel'))
</script>

<template>
  <div class="prompt card row" role="status">
    <span>
      <strong>{{ prompt }}</strong> <span class="caption">or press Enter for the crosshair</span>
    </span>
    <UiButton size="small" @click="$emit('cancel')">Cancel</UiButton>
  </div>
</template>

<style scoped>
.prompt {
  position: absolute;
  top: 12px;
  left: 50%;
  gap: 14px;
  padding: 6px 6px 6px 14px;
  white-space: nowrap;
  translate: -50%;
}
</style>
