<script setup lang="ts">
import { Ban, Fence, MapPinOff, Mountain, Waypoints } from '@lucide/vue'
import { sumBy } from '@shared/collections'
import { lineLengthM } from '@shared/geo/earth'
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Area, Site } from '@shared/project/site'
import type { SiteLayer } from '@shared/workspace'
import { computed } from 'vue'
import { formatCount, formatDistance, formatMeasure } from '../../ui/format'
import UiName from '../../ui/UiName.vue'
import UiSection from '../../ui/UiSection.vue'
import { useWorkspace } from '../workspace'
import LayerRow from './LayerRow.vue'
import PlaceField from './PlaceField.vue'
import ShapeList from './ShapeList.vue'

const { site } = defineProps<{ name: string; site: Site }>()
const workspace = useWorkspace()

const LISTS = [
  { list: 'fields', noun: 'field', kinds: ['field', 'hole'] },
  { list: 'strips', noun: 'single strip', kinds: ['strip'] },
  { list: 'noFlyZones', noun: 'no-fly zone', kinds: ['noFlyZone'] },
  { list: 'noLandingZones', noun: 'no-landing zone', kinds: ['noLandingZone'] },
  { list: 'roads', noun: 'road', kinds: ['road'] },
] as const

// Apart, so that millions of heights are not read again at every edit.
const terrain = computed(() => site.terrain)
const terrainStatus = computed(() => describeTerrain(terrain.value))

const layers = computed(() => {
  const { roads, noFlyZones, noLandingZones } = site
  return [
    { layer: 'roads', name: 'Roads', icon: Waypoints, status: describeRoads(roads) },
    { layer: 'noFlyZones', name: 'No-fly zones', icon: Ban, status: describeZones(noFlyZones) },
    {
      layer: 'noLandingZones',
      name: 'No-landing zones',
      icon: MapPinOff,
      status: describeZones(noLandingZones),
    },
    { layer: 'fence', name: 'Fence and rally points', icon: Fence, status: describeFence(site) },
    { layer: 'terrain', name: 'Terrain', icon: Mountain, status: terrainStatus.value },
  ] as const
})

function isEmpty(layer: SiteLayer): boolean {
  return site[layer].length === 0 && (layer !== 'fence' || site.rally.length === 0)
}

function describeRoads(roads: Site['roads']): string {
  if (roads.length === 0) return 'None: field edges are assumed'
  return formatDistance(sumBy(roads, lineLengthM))
}

function describeZones(zones: Area[]): string {
  return zones.length > 0 ? formatCount(zones.length, 'zone') : 'None'
}

function describeFence({ fence, rally }: Site): string {
  const rings = fence.length > 0 ? formatCount(fence.length, 'keep-in outline') : 'One is drawn round each sortie'
  return rally.length > 0 ? `${rings}; ${formatCount(rally.length, 'rally point')}` : rings
}

function describeTerrain(grids: TerrainGrid[]): string {
  if (grids.length === 0) return 'None: the ground is taken as flat'
  const heightsM = grids.flatMap((grid) => grid.heightsM).filter((height) => height !== null)
  const names = grids.map(({ name }) => name).join(', ')
  if (heightsM.length === 0) return `${names}: only voids`
  const [low, high] = [Math.min, Math.max].map((pick) =>
    formatMeasure(
      heightsM.reduce((a, b) => pick(a, b)),
      'm',
    ),
  )
  return `${names}: ${low} to ${high}`
}
</script>

<template>
  <UiSection title="Layers">
    <ul class="stack">
      <LayerRow v-for="row in layers" :key="row.layer" v-bind="row" :empty="isEmpty(row.layer)" />
    </ul>
    <p class="caption">
      GeoJSON, KML, Shapefile or GeoPackage; ED-269, ED-318 or OpenAir for zones; GPX or OSM for roads; GeoTIFF, .asc or
      .hgt for terrain.
    </p>
  </UiSection>
  <UiSection title="Start and end">
    <PlaceField which="start" label="Start" :at="site.start" />
    <PlaceField which="end" label="End" :at="site.end" />
  </UiSection>
  <template v-for="{ list, noun, kinds } in LISTS" :key="list">
    <UiSection v-if="site[list].length > 0" :title="formatCount(site[list].length, noun)">
      <ShapeList :site :kinds />
    </UiSection>
  </template>
  <UiSection title="This project">
    <UiName
      label="Project name"
      :model-value="name"
      @update:model-value="workspace.edit({ kind: 'title', name: $event })"
    />
  </UiSection>
</template>
