<script setup lang="ts">
import type { Telemetry } from '@shared/fleet'
import { computed, useId } from 'vue'

const { attitude } = defineProps<{ attitude: Telemetry['attitude'] }>()

const UNITS_PER_DEGREE = 1.3
const clip = useId()

const label = computed(() =>
  attitude ? `Roll ${Math.round(attitude.rollDeg)}°, pitch ${Math.round(attitude.pitchDeg)}°` : 'Attitude unknown',
)
</script>

<template>
  <svg viewBox="-50 -50 100 100" role="img" :aria-label="label">
    <clipPath :id="clip"><circle r="49" /></clipPath>
    <g v-if="attitude" :clip-path="`url(#${clip})`" stroke="#fff">
      <g :transform="`rotate(${-attitude.rollDeg})`">
        <g :transform="`translate(0 ${attitude.pitchDeg * UNITS_PER_DEGREE})`">
          <rect x="-80" y="-200" width="160" height="200" fill="#2f86c9" stroke="none" />
          <rect x="-80" width="160" height="200" fill="#7a5230" stroke-width="1.5" />
          <path
            v-for="pitchDeg in [-20, -10, 10, 20]"
            :key="pitchDeg"
            :d="`M${-Math.abs(pitchDeg) / 2 - 3} ${pitchDeg * UNITS_PER_DEGREE}h${Math.abs(pitchDeg) + 6}`"
          />
        </g>
        <path d="m0-42 4 7h-8Z" fill="#fff" stroke="none" />
      </g>
      <path v-for="bank in [-60, -30, -15, 0, 15, 30, 60]" :key="bank" d="M0-49v6" :transform="`rotate(${bank})`" />
      <g fill="none" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-32 0h19l5 6M32 0H13L8 6M0 0h0" stroke="#14202b" stroke-width="5.5" />
        <path d="M-32 0h19l5 6M32 0H13L8 6M0 0h0" stroke="#ffd43b" stroke-width="3" />
      </g>
    </g>
    <circle v-else r="49" fill="var(--sunken)" />
    <circle r="49" fill="none" stroke="var(--control-border)" />
  </svg>
</template>
