<script setup lang="ts">
import type { TerrainGrid } from '@shared/geo/terrain'
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import { formatDuration, formatMeasure, formatPercent } from '../../ui/format'
import HeightChart from './HeightChart.vue'
import { heightProfile, terrainOf } from './heights'
import { batteryCurve, ticksS, uavLane, ugvLanes } from './lanes'
import TimelineBar from './TimelineBar.vue'

// Apart from the cursor, so that scrubbing draws none of this again.
const { plan, terrain } = defineProps<{
  plan: Plan
  reserve?: number
  terrain?: readonly TerrainGrid[]
  ceilingM?: number
  sortie?: number
}>()

const NARROWEST_NUMBERED = 0.02
const HEIGHT_SAMPLES = 900

const lanes = computed(() => [
  { name: 'Aircraft', bars: uavLane(plan) },
  ...ugvLanes(plan).map((bars, index, all) => ({ name: all.length > 1 ? `UGV ${index + 1}` : 'UGV', bars })),
])
const flights = computed(() =>
  plan.sorties.map((flown) => ({ startS: takeoffOf(flown).timeS, endS: touchdownOf(flown).timeS })),
)
const curve = computed(() =>
  batteryCurve(plan)
    .map(({ timeS, charge }) => `${(timeS / plan.durationS).toFixed(5)},${(1 - charge).toFixed(3)}`)
    .join(' '),
)
const heights = computed(
  () =>
    terrain &&
    plan.sorties.map((flown) => heightProfile(flown, terrainOf(plan, terrain), plan.durationS / HEIGHT_SAMPLES)),
)

const percent = (timeS: number): string => `${(100 * timeS) / plan.durationS}%`

function span({ startS, endS }: { startS: number; endS: number }): { left: string; width: string } {
  return { left: percent(startS), width: percent(endS - startS) }
}
</script>

<template>
  <div class="lanes" :class="{ many: lanes.length > 3 }">
    <template v-for="({ name, bars }, lane) in lanes" :key="name">
      <span class="caption">{{ name }}</span>
      <div class="lane">
        <TimelineBar v-for="(bar, index) in bars" :key="index" :kind="bar.kind" :style="span(bar)" />
        <template v-if="lane === 0">
          <span v-for="(flight, index) in flights" :key="index" class="number" :style="span(flight)">
            <b v-if="flight.endS - flight.startS > NARROWEST_NUMBERED * plan.durationS">{{ index + 1 }}</b>
          </span>
        </template>
      </div>
    </template>

    <span class="caption">Battery</span>
    <div class="lane battery">
      <span v-if="sortie !== undefined && flights[sortie]" class="chosen" :style="span(flights[sortie])" />
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" role="img" aria-label="Battery charge over time">
        <polygon :points="`0,1 ${curve} 1,1`" />
        <polyline :points="curve" />
      </svg>
      <span v-if="reserve !== undefined" class="reserve" :style="{ height: `${reserve * 100}%` }">
        <span>{{ formatPercent(reserve, reserve > 0 && reserve < 0.01 ? 1 : 0) }} reserve</span>
      </span>
    </div>

    <template v-if="heights">
      <span class="caption">Height</span>
      <div class="lane height">
        <span v-if="sortie !== undefined && flights[sortie]" class="chosen" :style="span(flights[sortie])" />
        <HeightChart :flights="heights" :from-s="0" :to-s="plan.durationS" :ceiling-m />
        <span v-if="ceilingM" class="ceiling">{{ formatMeasure(ceilingM, 'm') }} ceiling</span>
      </div>
    </template>

    <div class="axis caption">
      <span v-for="tickS in ticksS(plan.durationS)" :key="tickS" :style="{ left: percent(tickS) }">
        {{ tickS === 0 ? '0' : formatDuration(tickS).replace(' 00 min', '') }}
      </span>
    </div>
  </div>
</template>

<style scoped>
.lanes {
  display: grid;
  grid-template-columns: var(--names-width) 1fr;
  align-items: center;
  gap: 4px 0;
}
.lane {
  position: relative;
  display: flex;
  align-items: center;
  height: 20px;
  background: var(--sunken);
}
.many {
  row-gap: 2px;
}
.many > .caption {
  line-height: 1;
}
.many .lane:not(.battery, .height, :nth-child(2)) {
  height: 12px;
}
.lane > *,
.axis > * {
  position: absolute;
}
.number {
  display: flex;
  justify-content: center;
}
.number > b {
  flex: none;
  min-width: 15px;
  padding: 0 2px;
  border-radius: 8px;
  background: var(--surface);
  font-size: 11px;
  line-height: 15px;
  text-align: center;
}
.battery {
  height: 56px;
}
.height {
  height: 40px;
  margin-top: 12px;
}
.chosen {
  height: 100%;
  background: color-mix(in srgb, var(--accent) 22%, transparent);
}
svg {
  width: 100%;
  height: 100%;
  overflow: visible;
}
polygon {
  fill: var(--charge);
  opacity: 0.14;
}
polyline {
  fill: none;
  stroke: var(--charge);
  stroke-linejoin: round;
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}
.reserve {
  bottom: 0;
  width: 100%;
  border-top: 1px dashed var(--danger);
  background: var(--danger-soft);
}
.reserve,
.ceiling {
  color: var(--danger);
  font-size: 10.5px;
  font-weight: 550;
  line-height: 1;
}
.ceiling {
  right: 0;
  bottom: calc(100% + 2px);
}
.reserve > span {
  position: absolute;
  bottom: 0;
  left: 4px;
}
.axis {
  position: relative;
  grid-column: 2;
  height: 16px;
  font-size: 11.5px;
  white-space: nowrap;
}
.axis > span:not(:first-child) {
  translate: -50%;
}
</style>
