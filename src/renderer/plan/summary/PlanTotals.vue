<script setup lang="ts">
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { areaM2 } from '@shared/project/site'
import { surveyPattern } from '@shared/survey/camera'
import { computed } from 'vue'
import { formatArea, formatDistance, formatDuration, formatNumber } from '../../ui/format'
import UiFigure from '../../ui/UiFigure.vue'
import { drivenM, flightS, photoCount, waitS } from './totals'

const { plan, project, outdated } = defineProps<{ plan: Plan; project: Project; outdated: boolean }>()

const totals = computed(() => {
  const { triggerDistanceM } = surveyPattern(project.settings)
  const waitedS = waitS(plan)
  return {
    Area: formatArea(project.site.fields.reduce((sum, field) => sum + areaM2(field), 0)),
    Strips: formatNumber(plan.cells.length),
    // An outdated plan was made for another trigger distance, perhaps.
    Photos: outdated ? '–' : formatNumber(photoCount(plan, triggerDistanceM)),
    'In the air': formatDuration(flightS(plan.sorties)),
    Driven: formatDistance(drivenM(plan)),
    'Waiting for UGV': waitedS > 0 ? formatDuration(waitedS) : 'None',
  }
})
</script>

<template>
  <div class="totals">
    <UiFigure v-for="(value, label) in totals" :key="label" :label :value />
  </div>
  <p v-if="waitS(plan) > 0" class="caption">
    <template v-if="plan.ugvsForNoWait === null">No number of UGVs would end the waiting.</template>
    <template v-else>With {{ plan.ugvsForNoWait }} UGVs the aircraft would never wait.</template>
  </p>
</template>

<style scoped>
.totals {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 8px;
}
</style>
