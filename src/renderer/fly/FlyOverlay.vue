<script setup lang="ts">
import { Flag, MapPin } from '@lucide/vue'
import type { Project } from '@shared/project/project'
import { computed } from 'vue'
import GlobeLayer from '../globe/layers/GlobeLayer.vue'
import { flightShapes } from '../globe/layers/plan'
import PlanLayer from '../globe/layers/PlanLayer.vue'
import PinMarker from '../globe/markers/PinMarker.vue'
import { useWorkspace } from '../plan/workspace'
import { useCommands } from './commands/store'
import VehicleLayer from './scene/VehicleLayer.vue'
import { useFly } from './store'

const { project } = defineProps<{ project: Project }>()
const workspace = useWorkspace()
const fly = useFly()
const commands = useCommands()

/** The one being flown, or else the next. */
const sortie = computed(() => {
  const sorties =
    fly.selected && fly.conduct?.phase !== 'approval'
      ? (fly.survey?.trips.filter(({ kind }) => kind === 'sortie') ?? [])
      : []
  return (sorties.find(({ status }) => status === 'underway') ?? sorties.find(({ status }) => status === 'waiting'))
    ?.index
})

const wayDown = computed(() =>
  fly.recovery && fly.plan ? flightShapes(fly.recovery, fly.plan, project.site.terrain) : [],
)
</script>

<template>
  <PlanLayer
    v-if="fly.plan"
    :plan="fly.plan"
    :terrain="project.site.terrain"
    :sortie="fly.recovery ? undefined : sortie"
    :outdated="workspace.outdated || fly.recovery !== null"
  />
  <GlobeLayer level="highlight" :shapes="wayDown" />
  <PinMarker v-if="fly.survey?.rendezvous" :at="fly.survey.rendezvous.at" :icon="Flag" label="Rendezvous" />
  <PinMarker
    v-if="commands.asked?.command.kind === 'goTo'"
    :at="commands.asked.command.to"
    :icon="MapPin"
    label="Go here"
  />
  <template v-for="vehicle in fly.vehicles" :key="vehicle.id">
    <VehicleLayer v-if="vehicle.telemetry.position" :vehicle :position="vehicle.telemetry.position" :project />
  </template>
</template>
