<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import UiPlace from '../../ui/UiPlace.vue'
import { useGlobe } from '../store'

const emit = defineEmits<{ close: [] }>()
const globe = useGlobe()
const card = useTemplateRef('card')

onMounted(() => card.value?.querySelector('input')?.focus())

function close(): void {
  emit('close')
  globe.focus()
}
</script>

<template>
  <div ref="card" class="card go-to" @keydown.esc="close">
    <UiPlace
      optional
      label="Go to coordinates"
      placeholder="43.3125, -91.964"
      hint="Latitude, longitude, or a link from an online map"
      :model-value="undefined"
      @update:model-value="($event && globe.goTo($event), close())"
    />
  </div>
</template>

<style scoped>
.go-to {
  width: 330px;
  padding: 10px 12px;
}
</style>
