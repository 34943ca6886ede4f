<script setup lang="ts">
import { ArrowRight, Download } from '@lucide/vue'
import { innerFields } from '@shared/project/inner-fields'
import type { Project } from '@shared/project/project'
import { hasSurvey } from '@shared/project/site'
import { isOfPlace, POINT_PATH } from '@shared/refusals'
import { implausibleIn } from '@shared/survey/implausible'
import { computed, ref, watch } from 'vue'
import UiButton from '../ui/UiButton.vue'
import UiTabs from '../ui/UiTabs.vue'
import { showView } from '../view'
import { useFiles } from './files/store'
import GetStarted from './GetStarted.vue'
import SettingsTab from './settings/SettingsTab.vue'
import { sought } from './settings/sought-field'
import SiteTab from './site/SiteTab.vue'
import ImplausibleNotices from './summary/ImplausibleNotices.vue'
import InnerFieldNotices from './summary/InnerFieldNotices.vue'
import PlanHeadline from './summary/PlanHeadline.vue'
import SummaryTab from './summary/SummaryTab.vue'
import WhatIfTab from './what-if/WhatIfTab.vue'
import { useWorkspace } from './workspace'

const { project } = defineProps<{ project: Project }>()
const workspace = useWorkspace()
const files = useFiles()

const tab = ref<'summary' | 'settings' | 'site' | 'what-if'>('summary')
const current = computed(() => (workspace.outdated ? null : workspace.offered))
const ready = computed(() => (workspace.searching ? null : current.value))
// Apart, so that an edit elsewhere in the project does not search the fields again.
const fields = computed(() => project.site.fields)
const inner = computed(() => innerFields(fields.value))
const tabs = computed(() => {
  const questioned = implausibleIn(project.settings).length + inner.value.filter(({ mayBeHoles }) => mayBeHoles).length
  const ofPlan = current.value?.plan.notices.filter(({ level }) => level === 'warning').length ?? 0
  return [
    { value: 'summary', label: 'Summary', warnings: questioned + ofPlan },
    { value: 'settings', label: 'Settings' },
    { value: 'site', label: 'Site' },
    { value: 'what-if', label: 'What if' },
  ] as const
})

watch(
  () => workspace.opened,
  () => (tab.value = 'summary'),
)
watch(
  sought,
  (refusal) => {
    if (refusal && refusal.path !== POINT_PATH) tab.value = isOfPlace(refusal) ? 'site' : 'settings'
  },
  { immediate: true },
)
</script>

<template>
  <PlanHeadline :empty="!hasSurvey(project.site)" />
  <UiTabs v-model="tab" class="tabs" label="Plan" :tabs />
  <div
    :key="tab"
    class="body"
    role="tabpanel"
    tabindex="0"
    :aria-label="tabs.find(({ value }) => value === tab)?.label"
  >
    <SettingsTab v-if="tab === 'settings'" />
    <SiteTab v-else-if="tab === 'site'" :name="project.name" :site="project.site" />
    <GetStarted v-else-if="!hasSurvey(project.site)" />
    <template v-else-if="tab === 'what-if'">
      <WhatIfTab v-if="ready" :offered="ready" :settings="project.settings" />
      <p v-else class="caption empty">Other vehicles and batteries are compared here once there is a finished plan.</p>
    </template>
    <template v-else>
      <InnerFieldNotices :fields :groups="inner" />
      <ImplausibleNotices :settings="project.settings" />
      <SummaryTab
        v-if="workspace.plan"
        :plan="workspace.plan"
        :project
        :outdated="workspace.outdated"
        :searching="workspace.searching"
      />
      <p v-else-if="workspace.searching" class="caption empty">The first plan is on its way.</p>
      <p v-else class="caption empty">Change the settings or the site, or undo the last change.</p>
    </template>
  </div>
  <footer class="row">
    <!-- The press leaves the focus where it is: leaving a field replans, which would disable this before the click. -->
    <UiButton
      size="large"
      :icon="Download"
      :disabled="!ready"
      @mousedown.prevent
      @click="files.exportCurrent('missions')"
    >
      Export missions
    </UiButton>
    <UiButton class="grow" size="large" variant="primary" :disabled="!ready" @click="showView('fly')">
      Fly this plan <ArrowRight :size="17" aria-hidden="true" />
    </UiButton>
  </footer>
</template>

<style scoped>
.tabs {
  --tab-padding: 6px;
  box-shadow: inset 0 -1px var(--border);
}
.body {
  flex: 1;
  overflow-y: auto;
}
.empty {
  padding: 48px 40px;
  text-align: center;
}
footer {
  padding: 10px 16px;
  border-top: 1px solid var(--border);
}
footer > button {
  padding: 0 12px;
  font-size: 14px;
}
</style>
