<script setup lang="ts">
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'

const { open } = defineProps<{ open: () => unknown }>()
const emit = defineEmits<{ close: [] }>()

function discard(): void {
  open()
  emit('close')
}
</script>

<template>
  <UiDialog title="Discard your changes?" @close="$emit('close')">
    <p>This project has changes that are not saved. To keep them, cancel and choose Save.</p>
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton variant="danger" @click="discard">Discard and open</UiButton>
    </template>
  </UiDialog>
</template>
