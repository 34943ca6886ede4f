<script setup lang="ts">
import { FolderOpen, Pentagon } from '@lucide/vue'
import type { LatLon } from '@shared/geo/earth'
import { shallowRef } from 'vue'
import { useGlobe } from '../globe/store'
import UiButton from '../ui/UiButton.vue'
import UiPlace from '../ui/UiPlace.vue'
import { useEditor } from './editor/store'
import { useFiles } from './files/store'

const globe = useGlobe()
const editor = useEditor()
const files = useFiles()
const site = shallowRef<LatLon>()

function beginAt(place?: LatLon): void {
  site.value = place
  if (!place) return
  globe.goTo(place)
  editor.startDrawing('field')
}
</script>

<template>
  <div class="stack start">
    <section class="stack">
      <h3>From a boundary file</h3>
      <p class="caption">
        KML, GeoJSON, Shapefile, a QGroundControl plan and more. You can also drop it on this window.
      </p>
      <UiButton :icon="FolderOpen" variant="primary" @click="files.run({ action: 'open' })">Open a file</UiButton>
    </section>
    <section class="stack">
      <h3>Or draw it</h3>
      <UiPlace
        optional
        label="1. Go to the site"
        placeholder="Latitude, longitude, or a map link"
        :model-value="site"
        @update:model-value="beginAt"
      />
      <p class="caption">2. Click its corners on the map</p>
      <UiButton :icon="Pentagon" :disabled="!globe.scene" @click="editor.startDrawing('field')">Draw a field</UiButton>
    </section>
  </div>
</template>

<style scoped>
.start {
  gap: 12px;
  padding: 16px;
}
section {
  gap: 6px;
  padding: 14px;
  border-radius: 8px;
  background: var(--sunken);
}
.field {
  margin-bottom: 6px;
}
</style>
