<script setup lang="ts">
import { computed } from 'vue'
import type { DrawnPoint } from '../shapes'
import { useGlobe } from '../store'

// Markers are page elements over the canvas: they stay sharp, and moving one does not redraw the globe.
const { at } = defineProps<{ at: DrawnPoint }>()
const globe = useGlobe()
const pixel = computed(() => globe.scene?.pixelOf(at))
</script>

<template>
  <div v-if="pixel" class="marker" :style="{ translate: `${pixel.x}px ${pixel.y}px` }"><slot /></div>
</template>

<style scoped>
.marker {
  position: absolute;
  display: grid;
  place-content: center;
  place-items: center;
  width: 0;
  height: 0;
  grid-template-columns: max-content;
  font-size: 12px;
  font-weight: 650;
}
</style>
