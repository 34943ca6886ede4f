<script setup lang="ts">
import type { Plan } from '@shared/plan/plan'
import { measureCoverage } from '@shared/plan/verify/coverage'
import type { Project } from '@shared/project/project'
import { surveyedAreaM2 } from '@shared/project/surveyed-area'
import { surveyPattern } from '@shared/survey/camera'
import { computed } from 'vue'
import { formatArea, formatCount, formatDistance, formatDuration, formatNumber, formatPercent } from '../../ui/format'
import UiFigure from '../../ui/UiFigure.vue'
import { drivenM, flightS, photoCount, waitS } from './totals'

const { plan, project, outdated, searching } = defineProps<{
  plan: Plan
  project: Project
  outdated: boolean
  searching: boolean
}>()

/** Beyond this, measuring the coverage would hold up the window. The verifier has checked it in any case. */
const MOST_MEASURED_CELLS = 200

const totals = computed(() => {
  const { triggerDistanceM } = surveyPattern(project.settings)
  return {
    Area: project.site.fields.length > 0 ? formatArea(surveyedAreaM2(project.site.fields)) : '–',
    Strips: formatNumber(plan.cells.length),
    // An outdated plan was made for another trigger distance, perhaps.
    Photos: outdated ? '–' : formatNumber(photoCount(plan, triggerDistanceM)),
    Stops: formatNumber(plan.stops.length),
    'In the air': formatDuration(flightS(plan.sorties)),
    Driven: formatDistance(drivenM(plan)),
  }
})

const coverage = computed(() => {
  if (outdated || searching || plan.cells.length > MOST_MEASURED_CELLS) return ''
  return `Coverage: ${formatPercent(Math.floor(measureCoverage(project, plan) * 1000 + 1e-6) / 1000, 1)}.`
})

const ugvAdvice = computed(() => {
  if (project.settings.ugv.kind === 'base') return ''
  if (waitS(plan) === 0) return 'The aircraft never waits for a UGV.'
  const remedy =
    plan.ugvsForNoWait === null
      ? 'More UGVs would not end that'
      : `With ${formatCount(plan.ugvsForNoWait, 'UGV')} it would not`
  return `The aircraft waits ${formatDuration(waitS(plan))} for a UGV. ${remedy}.`
})
</script>

<template>
  <div class="totals">
    <UiFigure v-for="(value, label) in totals" :key="label" :label :value />
  </div>
  <p class="caption">{{ coverage }} {{ ugvAdvice }}</p>
</template>

<style scoped>
.totals {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 8px;
}
</style>
