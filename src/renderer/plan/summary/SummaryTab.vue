<script setup lang="ts">
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { computed } from 'vue'
import { withViewerUnits } from '../../ui/format'
import UiNotice from '../../ui/UiNotice.vue'
import BaselineBars from './BaselineBars.vue'
import PlanTotals from './PlanTotals.vue'
import SortieList from './SortieList.vue'

const { plan } = defineProps<{ plan: Plan; project: Project; outdated: boolean; searching: boolean }>()

const warnings = computed(() => plan.notices.filter(({ level }) => level === 'warning'))
const notes = computed(() => plan.notices.filter(({ level }) => level === 'note'))
</script>

<template>
  <div :class="{ outdated }" :inert="outdated">
    <div class="stack part">
      <UiNotice v-for="{ text } in warnings" :key="text" tone="warning">{{ withViewerUnits(text) }}</UiNotice>
      <BaselineBars :plan />
    </div>
    <div class="stack part"><PlanTotals :plan :project :outdated :searching /></div>
    <SortieList :plan :project />
    <div v-if="notes.length > 0" class="stack part">
      <UiNotice v-for="{ text } in notes" :key="text">{{ withViewerUnits(text) }}</UiNotice>
    </div>
  </div>
</template>

<style scoped>
.part {
  padding: 12px 16px;
}
.part:not(:last-child) {
  border-bottom: 1px solid var(--border);
}
.outdated {
  opacity: 0.45;
  filter: grayscale(1);
}
</style>
