<script setup lang="ts">
import UPlot from 'uplot'
import 'uplot/dist/uPlot.min.css'
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { UNKNOWN } from '../../fly/words'
import { station } from '../../station'
import { formatNumber } from '../../ui/format'
import { theme, tokenColour } from '../../ui/theme'
import { latestOnly } from '../latest-only'
import { useReview } from '../store'
import type { Line } from './store'

// It only draws. The time axis over all the charts takes the pointer, which is what keeps them together.
const { lines, gutterPx } = defineProps<{ lines: Line[]; gutterPx: number }>()
const review = useReview()

const HEIGHT_PX = 76
const PX_PER_BUCKET = 2
const STYLES = [
  { colour: 'multirotor' },
  { colour: 'no-fly', dash: [6, 3] },
  { colour: 'charge', dash: [2, 2] },
  { colour: 'fixed-wing', dash: [8, 2, 2, 2] },
]

const holder = useTemplateRef('holder')
const widthPx = ref(0)
const data = shallowRef<{ range: [number, number]; timesS: number[]; columns: (number | null)[][] }>()
const plot = shallowRef<UPlot>()
const resizes = new ResizeObserver(([{ contentRect }]) => (widthPx.value = contentRect.width))

const styleOf = (index: number): (typeof STYLES)[number] => STYLES[index % STYLES.length]
const short = (value: number): string =>
  Math.abs(value) >= 1e6
    ? value.toExponential(1)
    : formatNumber(value, Math.abs(value) < 1 ? 3 : Math.abs(value) < 100 ? 1 : 0)

const readings = computed(() =>
  lines.map((_, index) => {
    const { timesS = [], columns = [] } = data.value ?? {}
    let row = timesS.length - 1
    while (row >= 0 && (timesS[row] > review.timeS || (columns[index]?.[row] ?? null) === null)) row--
    return row < 0 ? UNKNOWN : short(columns[index][row] ?? NaN)
  }),
)

const load = latestOnly(async () => {
  const [{ range, chosen }, asked] = [review, lines]
  const [fromS, toS] = range
  const buckets = Math.min(4000, Math.max(1, Math.round((widthPx.value - gutterPx) / PX_PER_BUCKET)))
  const values = await station.chartLog({ vehicle: chosen, ids: asked.map(({ id }) => id), fromS, toS, buckets })
  if (asked !== lines) return
  data.value = {
    range,
    timesS: Array.from({ length: 2 * buckets }, (_, row) => fromS + ((toS - fromS) * row) / (2 * buckets - 1)),
    columns: values.map((column, index) => column.map((value) => value && value * asked[index].scale)),
  }
})

function build(): void {
  plot.value?.destroy()
  if (!holder.value || widthPx.value === 0) return
  const options: UPlot.Options = {
    width: widthPx.value,
    height: HEIGHT_PX,
    padding: [18, 0, 6, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false } },
    axes: [
      { show: false },
      {
        size: gutterPx,
        space: 20,
        font: '11px "Inter Variable", sans-serif',
        stroke: tokenColour('muted'),
        grid: { stroke: tokenColour('border'), width: 1 },
        ticks: { show: false },
        values: (_, ticks) => ticks.map(short),
      },
    ],
    series: [
      {},
      ...lines.map((_, index) => {
        const { colour, dash } = styleOf(index)
        return { stroke: tokenColour(colour), dash, width: 1.5, spanGaps: true, points: { show: false } }
      }),
    ],
  }
  plot.value = new UPlot(options, [[], ...lines.map(() => [])], holder.value)
}

watch([() => lines, widthPx, theme], build)
watch([() => lines, widthPx, () => review.range, () => review.chosen], load)
watchEffect(
  () => data.value?.columns.length === lines.length && plot.value?.setData([data.value.timesS, ...data.value.columns]),
)
onMounted(() => holder.value && resizes.observe(holder.value))
onBeforeUnmount(() => {
  resizes.disconnect()
  plot.value?.destroy()
})
</script>

<template>
  <figure :style="{ height: `${HEIGHT_PX}px` }">
    <div ref="holder" class="holder" />
    <figcaption class="row numeric" :style="{ left: `${gutterPx + 6}px` }">
      <span v-for="({ id, label, symbol }, index) in lines" :key="id" class="row">
        <svg width="18" height="4" aria-hidden="true">
          <path
            d="M0 2h18"
            stroke-width="2"
            :stroke="`var(--${styleOf(index).colour})`"
            :stroke-dasharray="styleOf(index).dash?.join()"
          />
        </svg>
        <span class="truncate">{{ label }}</span>
        <strong>{{ readings[index] }} {{ symbol }}</strong>
      </span>
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  position: relative;
  overflow: hidden;
}
.holder {
  position: absolute;
  inset: 0;
}
figcaption {
  position: absolute;
  top: 1px;
  right: 0;
  z-index: 1;
  pointer-events: none;
  gap: 16px;
  font-size: 12px;
  white-space: nowrap;
}
figcaption > span {
  gap: 5px;
  background: var(--surface);
}
strong {
  flex: none;
  font-weight: 650;
}
</style>
