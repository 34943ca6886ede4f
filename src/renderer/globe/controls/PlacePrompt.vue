<script setup lang="ts">
import { Crosshair } from '@lucide/vue'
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
  <Crosshair class="middle" :size="24" aria-hidden="true" />
</template>

<style scoped>
.prompt,
.middle {
  position: absolute;
  left: 50%;
}
.prompt {
  top: 12px;
  gap: 14px;
  padding: 6px 6px 6px 14px;
  white-space: nowrap;
  translate: -50%;
}
.middle {
  top: 50%;
  pointer-events: none;
  translate: -50% -50%;
}
</style>
