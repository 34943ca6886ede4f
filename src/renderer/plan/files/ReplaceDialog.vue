<script setup lang="ts">
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import { useFiles } from './store'

const { open } = defineProps<{ open: () => unknown }>()
const emit = defineEmits<{ close: [] }>()
const files = useFiles()

async function proceed({ saving }: { saving: boolean }): Promise<void> {
  emit('close')
  if (!saving || (await files.save())) open()
}
</script>

<template>
  <UiDialog title="Save your changes first?" @close="$emit('close')">
    <p>The open project has changes that are not saved. Opening another closes it.</p>
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton @click="proceed({ saving: false })">Discard and open</UiButton>
      <UiButton variant="primary" @click="proceed({ saving: true })">Save and open</UiButton>
    </template>
  </UiDialog>
</template>
