<script setup lang="ts">
import { boundsOf, overlapOf, widened } from '@shared/geo/bounds'
import { shapesOf, verticesOf, type ShapeKind, type ShapeRef } from '@shared/project/shapes'
import { hasSurvey, keyPlaces, type Site } from '@shared/project/site'
import { computed, ref } from 'vue'
import { formatNumber } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import ShapeRow from './ShapeRow.vue'

const { site, kinds } = defineProps<{ site: Site; kinds: readonly ShapeKind[] }>()

const PAGE = 30
const NEAR_M = 1000

const most = ref(PAGE)
const shapes = computed(() => {
  const all = shapesOf(site).filter(({ kind }) => kinds.includes(kind))
  // Each hole follows its field.
  if (kinds.includes('field') || all.length <= PAGE || !hasSurvey(site)) return all.sort((a, b) => a.index - b.index)
  // In a list too long for one page, what lies at the site comes first.
  const near = widened(boundsOf(keyPlaces(site)), NEAR_M)
  const isNear = (shape: ShapeRef): boolean => overlapOf(near, boundsOf(verticesOf(site, shape) ?? [])) !== undefined
  const first = new Set(all.filter(isNear))
  return [...first, ...all.filter((shape) => !first.has(shape))]
})
</script>

<template>
  <ul v-if="shapes.length > 0">
    <ShapeRow v-for="shape in shapes.slice(0, most)" :key="`${shape.index} ${shape.hole}`" :site :shape />
  </ul>
  <UiButton v-if="shapes.length > most" size="small" @click="most += 3 * PAGE">
    Show more of the other {{ formatNumber(shapes.length - most) }}
  </UiButton>
</template>

<style scoped>
ul {
  margin: -4px -8px;
}
</style>
