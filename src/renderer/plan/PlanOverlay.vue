<script setup lang="ts">
import { CircleAlert, TriangleAlert } from '@lucide/vue'
import type { Project } from '@shared/project/project'
import { computed } from 'vue'
import PlanLayer from '../globe/layers/PlanLayer.vue'
import PinMarker from '../globe/markers/PinMarker.vue'
import { placesIn } from '../ui/places'
import SiteEditor from './editor/SiteEditor.vue'
import { useEditor } from './editor/store'
import { useFocus } from './focus'
import PlannedVehicles from './PlannedVehicles.vue'
import { useWorkspace } from './workspace'

defineProps<{ project: Project }>()
const workspace = useWorkspace()
const focus = useFocus()
const editor = useEditor()

const problems = computed(() => (workspace.planning.status === 'failed' ? placesIn(workspace.planning.message) : []))
const warned = computed(() => {
  const notices = workspace.outdated ? [] : (workspace.plan?.notices ?? [])
  return notices.filter(({ level }) => level === 'warning').flatMap(({ text }) => placesIn(text))
})
</script>

<template>
  <template v-if="workspace.plan">
    <PlanLayer
      :plan="workspace.plan"
      :terrain="project.site.terrain"
      :sortie="focus.sortie"
      :outdated="workspace.outdated"
      :passive="!!editor.kind"
      @choose="focus.toggleSortie"
    />
    <PlannedVehicles v-if="!workspace.outdated" :plan="workspace.plan" :project :time-s="focus.timeS" />
  </template>
  <PinMarker v-for="(at, index) in warned" :key="index" :at :icon="TriangleAlert" label="Warning" tone="warning" />
  <PinMarker v-for="(at, index) in problems" :key="index" :at :icon="CircleAlert" label="Problem here" tone="danger" />
  <SiteEditor :site="project.site" />
</template>
