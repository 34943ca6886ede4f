<script setup lang="ts">
import type { TerrainGrid } from '@shared/geo/terrain'
import { computed, watch, watchEffect } from 'vue'
import { formatDistance } from '../../ui/format'
import { theme } from '../../ui/theme'
import { useGlobe } from '../store'
import { relief, showsMap } from './backdrop'
import { Relief } from './relief'
import { contourIntervalM } from './shading'
import { useMaps } from './store'

// Puts the terrain and the chosen maps on the globe, and credits them.
const { terrain } = defineProps<{ terrain: TerrainGrid[] }>()
const globe = useGlobe()
const maps = useMaps()

const problem = computed(() => maps.list.online?.problem)
const credits = computed(() => [
  ...(problem.value ? [`${problem.value} Showing saved tiles only`] : []),
  ...new Set(maps.shown.map(({ coverage }) => coverage.credit).filter(Boolean)),
  ...(relief.value ? [`Contours every ${formatDistance(contourIntervalM(relief.value))}`] : []),
])

watch(
  () => terrain,
  (grids) => (relief.value = grids.length > 0 ? new Relief(grids) : undefined),
  { immediate: true },
)
watchEffect(() => globe.scene?.basemap.setRelief(relief.value))
watch(theme, () => globe.scene?.basemap.update())
// When a server comes back, the tiles that it failed to give are asked for again.
watch(
  [() => globe.scene, () => JSON.stringify(maps.shown), problem],
  ([scene, shown], [oldScene, oldShown]) => {
    if (scene !== oldScene || shown !== oldShown || !problem.value) scene?.basemap.setImagery(maps.shown)
  },
  { immediate: true },
)
watchEffect(() => {
  const working = maps.shown.filter(({ id }) => !problem.value || id !== maps.list.online?.id)
  showsMap.value = !!relief.value || working.some(({ coverage }) => maps.inView(coverage))
})
</script>

<template>
  <p v-if="credits.length > 0" class="credits" role="note" aria-label="Map credits">{{ credits.join(' · ') }}</p>
</template>

<style scoped>
.credits {
  position: absolute;
  top: 0;
  right: 60px;
  max-width: calc(100% - 200px);
  padding: 0 7px 1px;
  border-radius: 0 0 4px 4px;
  background: color-mix(in srgb, var(--surface) 88%, transparent);
  color: var(--muted);
  font-size: 11px;
  pointer-events: none;
}
</style>
