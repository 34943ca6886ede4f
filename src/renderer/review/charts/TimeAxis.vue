<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { formatClock } from '../../ui/format'
import { useReview } from '../store'

// The frame round the bands and the charts. A click seeks, a drag zooms to a stretch, and the wheel zooms in place.
const { gutterPx, durationS } = defineProps<{ gutterPx: number; durationS: number }>()
const review = useReview()

const DRAG_PX = 6
const TICKS_S = [0.1, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 21_600, 86_400]
const MOST_TICKS = 9

const surface = useTemplateRef('surface')
const drag = ref<{ fromS: number; toS: number; fromPx: number; isZooming: boolean }>()

const lengthS = computed(() => review.range[1] - review.range[0])
const share = (timeS: number): string => `${(100 * (timeS - review.range[0])) / lengthS.value}%`
const ticks = computed(() => {
  const stepS = TICKS_S.find((each) => lengthS.value / each <= MOST_TICKS) ?? lengthS.value / MOST_TICKS
  const first = Math.ceil(review.range[0] / stepS)
  const timesS = Array.from({ length: MOST_TICKS + 1 }, (_, index) => (first + index) * stepS)
  return timesS
    .filter((timeS) => timeS < review.range[1] - lengthS.value / 20)
    .map((timeS) => ({ timeS, text: stepS < 1 ? `${timeS.toFixed(1)} s` : formatClock(timeS) }))
})

function timeAt({ clientX }: MouseEvent): number {
  const { left = 0, width = 1 } = surface.value?.getBoundingClientRect() ?? {}
  return review.range[0] + lengthS.value * Math.max(0, Math.min(1, (clientX - left) / width))
}

function press(event: PointerEvent): void {
  surface.value?.setPointerCapture(event.pointerId)
  drag.value = { fromS: timeAt(event), toS: timeAt(event), fromPx: event.clientX, isZooming: false }
}

function move(event: PointerEvent): void {
  drag.value &&= { ...drag.value, toS: timeAt(event), isZooming: Math.abs(event.clientX - drag.value.fromPx) > DRAG_PX }
}

function release(): void {
  if (!drag.value) return
  const { fromS, toS, isZooming } = drag.value
  drag.value = undefined
  if (isZooming) review.zoom(Math.min(fromS, toS), Math.max(fromS, toS))
  else review.seek(toS)
}

function zoomAbout(timeS: number, factor: number): void {
  const [fromS, toS] = review.range
  review.zoom(timeS + (fromS - timeS) * factor, timeS + (toS - timeS) * factor)
}

function key(event: KeyboardEvent): void {
  const stepS = lengthS.value / (event.shiftKey ? 10 : 100)
  const actions: Partial<Record<string, () => void>> = {
    ArrowLeft: () => review.seek(review.timeS - stepS),
    ArrowRight: () => review.seek(review.timeS + stepS),
    Home: () => review.seek(0),
    End: () => review.seek(durationS),
    '+': () => zoomAbout(review.timeS, 0.5),
    '=': () => zoomAbout(review.timeS, 0.5),
    '-': () => zoomAbout(review.timeS, 2),
  }
  if (!actions[event.key] || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  actions[event.key]?.()
}
</script>

<template>
  <div class="axis">
    <slot />
    <div
      ref="surface"
      class="surface"
      :style="{ left: `${gutterPx}px` }"
      role="slider"
      tabindex="0"
      aria-label="Time in the log"
      aria-description="Arrows seek. Plus and minus zoom."
      :aria-valuemax="Math.round(durationS)"
      :aria-valuenow="Math.round(review.timeS)"
      :aria-valuetext="formatClock(review.timeS)"
      @pointerdown.left="press"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="drag = undefined"
      @wheel.prevent="zoomAbout(timeAt($event), 1.0015 ** $event.deltaY)"
      @keydown="key"
    >
      <span v-for="{ timeS, text } in ticks" :key="timeS" class="tick numeric" :style="{ left: share(timeS) }">{{
        text
      }}</span>
      <span
        v-if="drag?.isZooming"
        class="stretch"
        :style="{
          left: share(Math.min(drag.fromS, drag.toS)),
          width: `${(100 * Math.abs(drag.toS - drag.fromS)) / lengthS}%`,
        }"
      />
      <span class="now" :style="{ left: share(review.timeS) }" />
    </div>
  </div>
</template>

<style scoped>
.axis {
  position: relative;
  padding-top: 18px;
}
.surface {
  position: absolute;
  inset: 0;
  overflow: hidden;
  cursor: col-resize;
  touch-action: none;
  user-select: none;
}
.surface > span {
  position: absolute;
  top: 0;
}
.tick {
  padding-left: 4px;
  border-left: 1px solid var(--control-border);
  color: var(--muted);
  font-size: 11px;
}
.now,
.stretch {
  bottom: 0;
}
.now {
  width: 2px;
  margin-left: -1px;
  background: var(--text);
}
.stretch {
  background: var(--accent);
  opacity: 0.2;
}
</style>
