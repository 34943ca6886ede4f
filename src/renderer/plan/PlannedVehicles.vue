<script setup lang="ts">
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { computed } from 'vue'
import { abovePlanGround } from '../globe/ground'
import VehicleMarker from '../globe/markers/VehicleMarker.vue'
import { uavAt, ugvAt } from './state-at'

const { plan, project, timeS } = defineProps<{ plan: Plan; project: Project; timeS: number }>()

const drawn = computed(() => abovePlanGround(plan, project.site.terrain))
const uav = computed(() => uavAt(plan, timeS))
const ugvs = computed(() => plan.ugvStarts.map((_, ugv) => ugvAt(plan, ugv, timeS)))
</script>

<template>
  <VehicleMarker
    v-for="({ position }, index) in ugvs"
    :key="index"
    :kind="project.settings.ugv.kind === 'base' ? 'base' : 'ugv'"
    :at="position"
    :label="ugvs.length > 1 ? `UGV ${index + 1}` : undefined"
  />
  <VehicleMarker :kind="uav.mode" :at="drawn(uav.position)" :heading-deg="uav.headingDeg" />
</template>
