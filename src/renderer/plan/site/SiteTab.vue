<script setup lang="ts">
import { Ban, MapPinOff, Mountain, Waypoints } from '@lucide/vue'
import { sumBy } from '@shared/collections'
import { lineLengthM } from '@shared/geo/earth'
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Area, Site } from '@shared/project/site'
import { computed } from 'vue'
import { formatCount, formatDistance, formatNumber } from '../../ui/format'
import UiSection from '../../ui/UiSection.vue'
import FieldList from './FieldList.vue'
import LayerRow from './LayerRow.vue'
import PlaceField from './PlaceField.vue'

const { site } = defineProps<{ site: Site }>()

const layers = computed(() => {
  const { roads, noFlyZones, noLandingZones, terrain } = site
  return [
    { layer: 'roads', name: 'Roads', icon: Waypoints, status: describeRoads(roads) },
    { layer: 'noFlyZones', name: 'No-fly zones', icon: Ban, status: describeZones(noFlyZones) },
    {
      layer: 'noLandingZones',
      name: 'No-landing zones',
      icon: MapPinOff,
      status: describeZones(noLandingZones),
    },
    { layer: 'terrain', name: 'Terrain', icon: Mountain, status: describeTerrain(terrain) },
  ] as const
})

function describeRoads(roads: Site['roads']): string {
  if (roads.length === 0) return 'None: field edges are assumed'
  return formatDistance(sumBy(roads, lineLengthM))
}

function describeZones(zones: Area[]): string {
  return zones.length > 0 ? formatCount(zones.length, 'zone') : 'None'
}

function describeTerrain(grids: TerrainGrid[]): string {
  if (grids.length === 0) return 'None: the ground is taken as flat'
  const heightsM = grids.flatMap((grid) => grid.heightsM).filter((height) => height !== null)
  const names = grids.map(({ name }) => name).join(', ')
  if (heightsM.length === 0) return `${names}: only voids`
  const [low, high] = [Math.min, Math.max].map((pick) => formatNumber(heightsM.reduce((a, b) => pick(a, b))))
  return `${names}: ${low} to ${high} m`
}
</script>

<template>
  <UiSection title="Layers">
    <ul class="stack">
      <LayerRow v-for="row in layers" :key="row.layer" v-bind="row" :empty="site[row.layer].length === 0" />
    </ul>
    <p class="caption">GeoJSON, KML or Shapefile; GPX or OSM for roads; GeoTIFF or SRTM .hgt for terrain.</p>
  </UiSection>
  <UiSection title="Start and end">
    <PlaceField which="start" label="Start" :at="site.start" />
    <PlaceField which="end" label="End" :at="site.end" />
  </UiSection>
  <UiSection :title="formatCount(site.fields.length, 'field')">
    <FieldList :fields="site.fields" />
  </UiSection>
</template>
