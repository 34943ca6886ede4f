<script setup lang="ts">
import { sumBy } from '@shared/collections'
import type { Plan } from '@shared/plan/plan'
import { measureCoverage } from '@shared/plan/verify/coverage'
import type { Project } from '@shared/project/project'
import { areaM2 } from '@shared/project/site'
import { surveyPattern } from '@shared/survey/camera'
import { computed } from 'vue'
import { formatArea, formatDistance, formatDuration, formatNumber, formatPercent } from '../../ui/format'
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
  const waitedS = waitS(plan)
  return {
    Area: formatArea(sumBy(project.site.fields, areaM2)),
    Strips: formatNumber(plan.cells.length),
    // An outdated plan was made for another trigger distance, perhaps.
    Photos: outdated ? '–' : formatNumber(photoCount(plan, triggerDistanceM)),
    'In the air': formatDuration(flightS(plan.sorties)),
    Driven: formatDistance(drivenM(plan)),
    'Waiting for UGV': waitedS > 0 ? formatDuration(waitedS) : 'None',
  }
})

const coverage = computed(() => {
  if (outdated || searching || plan.cells.length > MOST_MEASURED_CELLS) return ''
  return `Coverage: ${formatPercent(Math.floor(measureCoverage(project, plan) * 1000 + 1e-6) / 1000, 1)}.`
})

const ugvAdvice = computed(() => {
  if (project.settings.ugv.kind === 'base') return ''
  if (plan.ugvsForNoWait === null) return 'More UGVs would not end the waiting.'
  return `UGVs needed for no waiting: ${plan.ugvsForNoWait}.`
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
