<script setup lang="ts">
import { Flag, MapPin } from '@lucide/vue'
import type { Project } from '@shared/project/project'
import { computed } from 'vue'
import PlanLayer from '../globe/layers/PlanLayer.vue'
import PinMarker from '../globe/markers/PinMarker.vue'
import { useWorkspace } from '../plan/workspace'
import { useCommands } from './commands/store'
import VehicleLayer from './scene/VehicleLayer.vue'
import { useFly } from './store'

defineProps<{ project: Project }>()
const workspace = useWorkspace()
const fly = useFly()
const commands = useCommands()

/** The one being flown, or else the next. */
const sortie = computed(() => {
  const sorties = fly.selected ? (fly.survey?.trips.filter(({ kind }) => kind === 'sortie') ?? []) : []
  return (sorties.find(({ status }) => status === 'underway') ?? sorties.find(({ status }) => status === 'waiting'))
    ?.index
})
</script>

<template>
  <PlanLayer
    v-if="workspace.plan"
    :plan="workspace.plan"
    :terrain="project.site.terrain"
    :sortie
    :outdated="workspace.outdated"
  />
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
