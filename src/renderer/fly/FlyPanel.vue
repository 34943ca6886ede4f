<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import UiTabs from '../ui/UiTabs.vue'
import CommandPad from './commands/CommandPad.vue'
import ConfirmDialog from './commands/ConfirmDialog.vue'
import { useCommands } from './commands/store'
import ConductorCard from './conductor/ConductorCard.vue'
import ConductorPad from './conductor/ConductorPad.vue'
import OrderDialog from './conductor/OrderDialog.vue'
import { isUnderway, proposed } from './conductor/orders'
import PreflightList from './conductor/PreflightList.vue'
import GetConnected from './links/GetConnected.vue'
import LinksTab from './links/LinksTab.vue'
import SimulatorBar from './links/SimulatorBar.vue'
import { useFly } from './store'
import LeftoversCard from './survey/LeftoversCard.vue'
import NextSteps from './survey/NextSteps.vue'
import SurveyTab from './survey/SurveyTab.vue'
import MessagesTab from './vehicle/MessagesTab.vue'
import ParametersTab from './vehicle/ParametersTab.vue'

const fly = useFly()
const commands = useCommands()

const tab = ref<'survey' | 'messages' | 'parameters' | 'links'>('survey')
const tabs = computed(
  () =>
    [
      { value: 'survey', label: 'Survey' },
      { value: 'messages', label: 'Messages' },
      { value: 'parameters', label: 'Parameters' },
      { value: 'links', label: 'Links', warnings: fly.links.filter(({ problem }) => problem).length },
    ] as const,
)
/** A new page begins at its top, where the offer to put the vehicles back appears. */
const page = computed(() => (tab.value === 'survey' && fly.leftovers ? 'leftovers' : tab.value))
const isConducted = computed(() => isUnderway(fly.conduct) && fly.conduct?.control !== 'released')

watch(
  () => fly.vehicles.length === 0,
  () => (tab.value = 'survey'),
)
</script>

<template>
  <SimulatorBar v-if="fly.simulation" :simulation="fly.simulation" />
  <GetConnected v-if="!fly.selected" />
  <template v-else>
    <ConductorCard v-if="fly.conduct" :conduct="fly.conduct" />
    <NextSteps v-else />
    <UiTabs v-model="tab" class="tabs" label="Fly" :tabs />
    <div :key="page" class="body" role="tabpanel">
      <LeftoversCard v-if="tab === 'survey' && fly.leftovers" :leftovers="fly.leftovers" />
      <PreflightList v-if="tab === 'survey' && fly.conduct?.phase === 'preflight'" :conduct="fly.conduct" />
      <SurveyTab v-else-if="tab === 'survey'" />
      <MessagesTab v-else-if="tab === 'messages'" />
      <ParametersTab v-else-if="tab === 'parameters'" :key="fly.selected.id" :vehicle="fly.selected" />
      <LinksTab v-else />
    </div>
    <ConductorPad v-if="fly.conduct && isConducted" :conduct="fly.conduct" />
    <CommandPad
      v-else-if="fly.conduct?.phase !== 'preflight' || fly.selected.telemetry.armed"
      :vehicle="fly.selected"
    />
  </template>
  <ConfirmDialog v-if="commands.asked" v-bind="commands.asked" />
  <OrderDialog v-if="proposed" v-bind="proposed" />
</template>

<style scoped>
.tabs {
  box-shadow: inset 0 -1px var(--border);
}
.tabs > :deep(button) {
  padding: 0 6px;
}
.body {
  flex: 1;
  min-height: 120px;
  overflow-y: auto;
}
</style>
