<script setup lang="ts">
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import { formatClock } from '../../ui/format'
import { uavLane, type Bar } from './lanes'
import TimelineBar from './TimelineBar.vue'
import TimelineLanes from './TimelineLanes.vue'

// The slot is the left part of the heading. `readonly` makes the cursor a marker that cannot be dragged.
const { plan, swaps } = defineProps<{
  plan: Plan
  reserve?: number
  /** With these, the height over the ground has a lane. */
  terrain?: readonly TerrainGrid[]
  ceilingM?: number
  /** The battery is swapped rather than charged. */
  swaps?: boolean
  sortie?: number
  readonly?: boolean
}>()
const timeS = defineModel<number>({ required: true })

const KEY_STEP_S = 10

const legend = computed(() => {
  const names: Record<Bar['kind'], string> = {
    multirotor: 'Multirotor',
    'fixed-wing': 'Fixed-wing',
    charge: swaps ? 'Swap' : 'Charge',
    wait: 'Wait',
    drive: 'Drive',
    ride: 'Ride',
  }
  const kinds = new Set([...uavLane(plan), ...plan.drives].map(({ kind }) => kind))
  return [...kinds].map((kind) => ({ kind, name: names[kind] }))
})

function moveTo(seconds: number): void {
  timeS.value = Math.min(plan.durationS, Math.max(0, seconds))
}
</script>

<template>
  <section class="timeline" aria-label="Timeline">
    <header class="row">
      <div class="row grow"><slot /></div>
      <ul class="row caption">
        <li v-for="{ kind, name } in legend" :key="kind"><TimelineBar :kind />{{ name }}</li>
      </ul>
    </header>
    <div class="chart">
      <TimelineLanes :plan :reserve :terrain :ceiling-m :sortie />
      <div class="track">
        <input
          v-if="!readonly"
          type="range"
          step="any"
          :max="plan.durationS"
          :value="timeS"
          aria-label="Time in the plan"
          :aria-valuetext="formatClock(timeS)"
          @input="moveTo(($event.target as HTMLInputElement).valueAsNumber)"
          @keydown.left.prevent="moveTo(timeS - KEY_STEP_S)"
          @keydown.right.prevent="moveTo(timeS + KEY_STEP_S)"
        />
        <div class="cursor" :style="{ left: `${Math.min(100, (100 * timeS) / plan.durationS)}%` }" />
      </div>
    </div>
  </section>
</template>

<style scoped>
.timeline {
  --names-width: 60px;
  display: grid;
  gap: 8px;
  padding: 8px 24px 6px 16px;
  border-top: 1px solid var(--border);
}
header {
  min-height: 28px;
}
ul {
  flex: none;
  gap: 14px;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
  height: 12px;
}
li > span {
  width: 16px;
}
.chart {
  position: relative;
}
.track {
  position: absolute;
  inset: -3px 0 18px var(--names-width);
}
input {
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: ew-resize;
  appearance: none;
}
input::-webkit-slider-thumb {
  width: 1px;
  height: 1px;
  appearance: none;
}
.cursor {
  position: absolute;
  inset-block: 0;
  width: 2px;
  margin-left: -1px;
  background: var(--text);
  box-shadow: 0 0 0 1px var(--surface);
  pointer-events: none;
}
.cursor::before {
  content: '';
  position: absolute;
  top: -4px;
  left: -4px;
  width: 10px;
  height: 10px;
  border-radius: 50%;
  background: inherit;
}
.track:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}
</style>
