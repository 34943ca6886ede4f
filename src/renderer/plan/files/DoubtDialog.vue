<script setup lang="ts">
import type { Reading } from '@shared/workspace'
import { ref } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiInput from '../../ui/UiInput.vue'
import type { Doubt } from './store'

const { doubt } = defineProps<{ doubt: Doubt }>()
const emit = defineEmits<{ close: [] }>()
const crs = ref('')

function answer(reading: Reading): void {
  emit('close')
  void doubt.answer(reading)
}
</script>

<template>
  <UiDialog title="How should the coordinates be read?" @close="$emit('close')">
    <p>{{ doubt.message }}</p>
    <UiInput v-if="doubt.about === 'crs'" v-model="crs" label="Coordinate system" placeholder="EPSG:25833" />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton v-if="doubt.about === 'crs'" variant="primary" @click="answer({ crs: crs.trim() || undefined })">
        Read the file
      </UiButton>
      <template v-else>
        <UiButton @click="answer({ axisOrder: 'lat-lon' })">Latitude first</UiButton>
        <UiButton @click="answer({ axisOrder: 'lon-lat' })">Longitude first</UiButton>
      </template>
    </template>
  </UiDialog>
</template>
