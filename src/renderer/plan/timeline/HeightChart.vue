<script setup lang="ts">
import { computed } from 'vue'
import type { HeightSample } from './heights'

// The flight over the ground, with the ceiling that follows the ground. Where the ground is unknown, neither is drawn.
const { flights, fromS, toS, ceilingM } = defineProps<{
  flights: HeightSample[][]
  fromS: number
  toS: number
  ceilingM?: number
}>()

const paths = computed(() => {
  const samples = flights.flat()
  const heightsM = samples.flatMap(({ altM, groundM }) =>
    groundM === undefined ? altM : [altM, groundM, groundM + (ceilingM ?? 0)],
  )
  const topM = heightsM.reduce((a, b) => Math.max(a, b))
  // Room below the lowest ground, so that it shows as ground.
  const spanM = 1.12 * (topM - heightsM.reduce((a, b) => Math.min(a, b))) || 1
  const x = ({ timeS }: HeightSample): string => ((timeS - fromS) / (toS - fromS)).toFixed(4)
  const line = (run: HeightSample[], metres: (sample: HeightSample) => number): string =>
    `M${run.map((sample) => `${x(sample)} ${((topM - metres(sample)) / spanM).toFixed(3)}`).join('L')}`

  const runs: HeightSample[][] = [[]]
  for (const sample of samples) {
    if (sample.groundM === undefined) runs.push([])
    else runs[runs.length - 1].push(sample)
  }
  const known = runs.filter((run) => run.length > 1)
  return {
    ground: known.map((run) => `${line(run, ({ groundM = 0 }) => groundM)}V1H${x(run[0])}Z`).join(''),
    ceiling:
      ceilingM === undefined ? '' : known.map((run) => line(run, ({ groundM = 0 }) => groundM + ceilingM)).join(''),
    flight: flights.map((flight) => line(flight, ({ altM }) => altM)).join(''),
  }
})
</script>

<template>
  <svg viewBox="0 0 1 1" preserveAspectRatio="none" role="img" aria-label="Height of the flight over the ground">
    <path v-for="(d, part) in paths" :key="part" :class="part" :d />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 100%;
  overflow: visible;
}
path {
  fill: none;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
.ground {
  fill: var(--field-edge);
  fill-opacity: 0.55;
}
.ceiling {
  stroke: var(--danger);
  stroke-dasharray: 3 3;
}
.flight {
  stroke: var(--text);
  stroke-width: 1.5;
}
</style>
