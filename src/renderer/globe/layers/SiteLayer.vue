<script setup lang="ts">
import { Flag, House, LifeBuoy } from '@lucide/vue'
import type { Project } from '@shared/project/project'
import { computed } from 'vue'
import PinMarker from '../markers/PinMarker.vue'
import GlobeLayer from './GlobeLayer.vue'
import { siteShapes } from './site'

const { project } = defineProps<{ project: Project }>()
const site = computed(() => project.site)
const shapes = computed(() => siteShapes(project))
</script>

<template>
  <GlobeLayer level="site" :shapes>
    <PinMarker v-if="site.start" :at="site.start" :icon="House" label="Start" />
    <PinMarker v-if="site.end" :at="site.end" :icon="Flag" label="End" />
    <PinMarker
      v-for="({ lat, lon }, index) in site.rally"
      :key="index"
      :at="{ lat, lon }"
      :icon="LifeBuoy"
      :label="`Rally ${index + 1}`"
    />
  </GlobeLayer>
</template>
