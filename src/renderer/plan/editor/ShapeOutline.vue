<script setup lang="ts">
import { FORMS, type ShapeKind } from '@shared/project/shapes'
import { computed } from 'vue'
import type { Pixel } from '../../globe/scene/globe'
import type { Handle } from './handles'

// Drawn over the globe and not in it, so that a drag costs the same whatever the size of the plan below.
const { kind, pixels } = defineProps<{
  kind: ShapeKind
  pixels: (Pixel | undefined)[]
  handles: Handle[]
  chosen?: number
  crossed?: boolean
  snap?: Pixel
}>()

const path = computed(() => {
  const corners = pixels.flatMap((pixel) => (pixel ? `${pixel.x.toFixed(1)} ${pixel.y.toFixed(1)}` : []))
  return corners.length > 1 ? `M${corners.join('L')}${FORMS[kind].closed ? 'Z' : ''}` : ''
})
</script>

<template>
  <svg :class="{ crossed }" aria-hidden="true">
    <path class="casing" :d="path" />
    <path :class="{ filled: FORMS[kind].closed }" :d="path" />
    <circle v-if="snap" class="snap" :cx="snap.x" :cy="snap.y" r="12" />
    <g
      v-for="({ pixel, vertex, inserts }, index) in handles"
      :key="index"
      :transform="`translate(${pixel.x} ${pixel.y})`"
      :data-handle="inserts ? 'insert' : 'vertex'"
    >
      <circle r="6" :class="{ inserts, chosen: !inserts && vertex === chosen }" />
      <path v-if="inserts" class="plus" d="M-3 0h6M0-3v6" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  --colour: var(--text);
  position: absolute;
  z-index: 3;
  width: 100%;
  height: 100%;
  fill: none;
  stroke: var(--colour);
  stroke-linejoin: round;
  stroke-width: 2;
}
.crossed {
  --colour: var(--danger);
}
.casing {
  stroke: var(--surface);
  stroke-width: 5;
}
.filled {
  fill: var(--accent);
  fill-opacity: 0.1;
}
g > circle {
  fill: var(--surface);
}
g > .chosen {
  r: 7.5px;
  fill: var(--accent);
}
g > .inserts {
  stroke: var(--control-border);
  stroke-width: 1;
}
.plus {
  stroke-width: 1.5;
}
.snap {
  stroke: var(--accent);
}
</style>
