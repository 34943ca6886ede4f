<script setup lang="ts">
import { shapesOf, type ShapeKind } from '@shared/project/shapes'
import type { Site } from '@shared/project/site'
import { computed, ref } from 'vue'
import { formatNumber } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import ShapeRow from './ShapeRow.vue'

const { site, kinds } = defineProps<{ site: Site; kinds: readonly ShapeKind[] }>()

const PAGE = 30

const most = ref(PAGE)
/** Each hole follows its field. */
const shapes = computed(() =>
  shapesOf(site)
    .filter(({ kind }) => kinds.includes(kind))
    .sort((a, b) => a.index - b.index),
)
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
