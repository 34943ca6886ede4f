<script setup lang="ts">
import { Layers, Minus, Plus, Scan, Search } from '@lucide/vue'
import UiButton from '../../ui/UiButton.vue'
import { useMaps } from '../maps/store'
import { useGlobe } from '../store'
import { faceNorth, toggleTilt, zoom, ZOOM_STEP } from './moves'

defineEmits<{ fit: [] }>()
const goingTo = defineModel<boolean>('goingTo', { required: true })
const globe = useGlobe()
const maps = useMaps()
</script>

<template>
  <div class="buttons card" role="group" aria-label="Map view">
    <UiButton
      variant="quiet"
      :icon="Search"
      label="Go to coordinates (G)"
      :aria-pressed="goingTo"
      @click="goingTo = !goingTo"
    />
    <UiButton variant="quiet" label="Turn north up (N)" @click="faceNorth">
      <svg width="28" height="28" viewBox="-14 -14 28 28" :style="{ rotate: `${-globe.viewpoint.headingDeg}deg` }">
        <path d="M0-13 5.5 0 0-2.5-5.5 0Z" fill="var(--no-fly)" />
        <text y="11" text-anchor="middle" font-size="11" font-weight="700" fill="currentColor">N</text>
      </svg>
    </UiButton>
    <UiButton
      variant="quiet"
      :label="globe.viewpoint.tiltDeg > 0 ? '2D: look straight down (T)' : '3D: tilt the view (T)'"
      @click="toggleTilt"
    >
      {{ globe.viewpoint.tiltDeg > 0 ? '2D' : '3D' }}
    </UiButton>
    <UiButton variant="quiet" :icon="Scan" label="Fit the site (F)" @click="$emit('fit')" />
    <UiButton variant="quiet" :icon="Plus" label="Zoom in (+)" @click="zoom(1 / ZOOM_STEP)" />
    <UiButton variant="quiet" :icon="Minus" label="Zoom out (−)" @click="zoom(ZOOM_STEP)" />
    <UiButton variant="quiet" :icon="Layers" label="Maps and imagery" @click="maps.choosing = true" />
  </div>
</template>

<style scoped>
.buttons {
  display: grid;
  padding: 2px;
}
.buttons > button {
  width: 34px;
  padding: 0;
  font-size: 13px;
}
</style>
