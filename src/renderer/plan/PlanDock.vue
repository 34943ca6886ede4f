<script setup lang="ts">
import { Pause, Play } from '@lucide/vue'
import { sound } from '@shared/plan/verify/soundings'
import type { Project } from '@shared/project/project'
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import { formatClock, formatMeasure, formatPercent } from '../ui/format'
import UiButton from '../ui/UiButton.vue'
import { useFocus } from './focus'
import { uavAt, type UavState } from './state-at'
import { terrainOf } from './timeline/heights'
import { fullBatteryWh } from './timeline/lanes'
import PlanTimeline from './timeline/PlanTimeline.vue'
import { usePlayback } from './timeline/playback'
import { useWorkspace } from './workspace'

const { project } = defineProps<{ project: Project }>()
const workspace = useWorkspace()
const { sortie, timeS } = storeToRefs(useFocus())
const playing = usePlayback(timeS, () => workspace.plan?.durationS ?? 0)
const swaps = computed(() => project.settings.uav.recharge.kind === 'swap')

const status = computed(() => {
  const { plan } = workspace
  if (!plan) return ''
  const uav = uavAt(plan, timeS.value)
  const { heightM = 0 } = sound(terrainOf(plan, project.site.terrain), uav.position)
  const airborne = !['charging', 'riding', 'parked'].includes(uav.activity) && heightM >= 1
  const height = airborne ? ` · ${formatMeasure(heightM, 'm')} above ground` : ''
  return `${describe(uav)} · battery ${formatPercent(uav.batteryWh / fullBatteryWh(plan))}${height}`
})

function describe({ activity, sortie }: UavState): string {
  const flying = `Sortie ${sortie + 1}`
  return {
    takeoff: `${flying}, taking off`,
    transit: `${flying}, in transit`,
    transition: `${flying}, changing mode`,
    pass: `${flying}, surveying`,
    wait: `${flying}, waiting for the UGV`,
    landing: `${flying}, landing`,
    charging: swaps.value ? 'Swapping the battery' : 'Charging',
    riding: 'Riding on the UGV',
    parked: 'On the UGV',
  }[activity]
}
</script>

<template>
  <PlanTimeline
    v-if="workspace.plan"
    v-model="timeS"
    :class="{ outdated: workspace.outdated }"
    :inert="workspace.outdated"
    :plan="workspace.plan"
    :reserve="workspace.outdated ? undefined : project.settings.uav.reserve"
    :terrain="project.site.terrain"
    :ceiling-m="project.settings.limits.ceilingM"
    :swaps
    :sortie
  >
    <UiButton
      size="small"
      :icon="playing ? Pause : Play"
      :label="playing ? 'Pause the preview' : 'Preview the plan'"
      @click="playing = !playing"
    />
    <strong class="clock numeric">{{ formatClock(timeS) }}</strong>
    <span class="truncate numeric">{{ workspace.outdated ? 'Outdated' : status }}</span>
  </PlanTimeline>
  <p v-else class="caption empty">The timeline appears here once there is a plan.</p>
</template>

<style scoped>
.outdated > :deep(*) {
  opacity: 0.45;
  filter: grayscale(1);
}
.clock {
  flex: none;
  margin: 0 6px 0 24px;
  font-size: 17px;
  font-weight: 650;
}
/* As tall as the timeline, so that the map does not jump when the plan comes. */
.empty {
  display: grid;
  place-content: center;
  height: 231px;
  border-top: 1px solid var(--border);
}
</style>
