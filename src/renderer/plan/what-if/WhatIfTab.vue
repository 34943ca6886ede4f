<script setup lang="ts">
import type { Settings } from '@shared/project/settings'
import type { OfferedPlan } from '@shared/workspace'
import { computed, watchEffect } from 'vue'
import { station } from '../../station'
import { formatDuration, withViewerUnits } from '../../ui/format'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import { useWorkspace } from '../workspace'
import { describeGain, describeStops, describeWhatIf } from './wording'

const { offered, settings } = defineProps<{ offered: OfferedPlan; settings: Settings }>()
const workspace = useWorkspace()

const rows = computed(() =>
  (workspace.whatIfs ?? []).map((row) => {
    const [title, detail] = describeWhatIf(row, settings)
    const { whatIf, result } = row
    const plan = result && 'durationS' in result ? result : undefined
    const problem = result && 'problem' in result ? result.problem : undefined
    return {
      whatIf,
      title,
      detail,
      problem,
      plan: plan && { ...plan, ...describeGain(plan.durationS, offered.plan.durationS) },
    }
  }),
)

// A refusal means only that an edit overtook the question, and the next plan will ask again.
watchEffect(() => station.compare(offered.id).catch(() => undefined))
</script>

<template>
  <table class="numeric" :aria-busy="rows.some(({ plan, problem }) => !plan && !problem)">
    <thead class="caption">
      <tr>
        <th>With</th>
        <th>Total time</th>
        <td />
      </tr>
    </thead>
    <tbody>
      <tr class="now">
        <th scope="row">This plan</th>
        <td>
          <b>{{ formatDuration(offered.plan.durationS) }}</b>
        </td>
        <td class="caption">{{ describeStops(offered.plan.stops.length) }}</td>
      </tr>
      <tr v-for="{ whatIf, title, detail, plan, problem } in rows" :key="whatIf">
        <th scope="row">
          {{ title }}<span class="caption">{{ detail }}</span>
        </th>
        <template v-if="plan">
          <td>
            <b>{{ formatDuration(plan.durationS) }}</b>
            <span class="caption" :class="{ better: plan.better }">{{ plan.text }}</span>
          </td>
          <td>
            <UiButton
              size="small"
              :label="`Apply: ${title}`"
              @click="attempt(() => station.applyWhatIf(offered.id, whatIf))"
            >
              Apply
            </UiButton>
            <span class="caption">{{ describeStops(plan.stops) }}</span>
          </td>
        </template>
        <td v-else-if="problem" colspan="2">
          <details class="caption">
            <summary>No plan</summary>
            {{ withViewerUnits(problem) }}
          </details>
        </td>
        <td v-else colspan="2" class="caption">Planning…</td>
      </tr>
    </tbody>
  </table>
  <p class="caption">Each row is a verified plan with that one change. Undo takes it back.</p>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
tr {
  border-bottom: 1px solid var(--border);
}
tbody > tr:not(.now) {
  height: 61px;
}
th,
td {
  padding: 7px 16px 7px 0;
  font-weight: 500;
  text-align: right;
}
tr > :first-child {
  padding: 7px 0 7px 16px;
  text-align: left;
}
thead th:first-child {
  width: 47%;
}
thead td {
  width: 72px;
}
tr > :nth-child(2):not(:last-child) {
  padding-right: 8px;
  white-space: nowrap;
}
.now {
  background: var(--sunken);
}
b {
  font-weight: 650;
}
span,
details {
  display: block;
  font-weight: 400;
}
span.better {
  color: var(--good);
  font-weight: 600;
}
summary {
  cursor: pointer;
}
p {
  padding: 10px 16px;
}
</style>
