<script setup lang="ts">
import { calibrated, figuresOf, FITTED, type Figure, type ReviewedLog } from '@shared/review'
import { computed } from 'vue'
import { useWorkspace } from '../../plan/workspace'
import { formatNumber, formatPercent } from '../../ui/format'
import { showToast } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiFold from '../../ui/UiFold.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { shownUnit } from '../../ui/units'
import { showView } from '../../view'
import { UNKNOWN } from '../../fly/words'

const { log } = defineProps<{ log: ReviewedLog }>()
const workspace = useWorkspace()

const FIGURES = Object.keys(FITTED) as Figure[]
const TRUSTED_ERROR = 0.05

const uav = computed(() => workspace.project?.settings.uav)
const isSameKind = computed(() => !!uav.value?.fixedWing === log.calibration?.isVtol)
const energyError = computed(() => log.calibration?.energyError ?? null)

const rows = computed(() =>
  FIGURES.flatMap((figure) => {
    const fit = log.calibration?.fits[figure]
    if (!fit) return []
    const [label, unit] = FITTED[figure]
    const { symbol, scale } = shownUnit(unit)
    const shown = (value: number): string =>
      fit.value < 100 ? (value * scale).toFixed(1) : formatNumber(value * scale)
    const present = uav.value && isSameKind.value ? figuresOf(uav.value)[figure] : undefined
    return {
      label: `${label}, ${symbol}`,
      present: present === undefined ? UNKNOWN : shown(present),
      fitted: shown(fit.value),
      error: fit.error === null ? 'once' : `± ${shown(fit.error)}`,
    }
  }),
)
const lacking = computed(() => FIGURES.flatMap((figure) => (log.calibration?.lacking[figure] ? figure : [])))

async function apply(): Promise<void> {
  const { project } = workspace
  if (!project || !log.calibration) return
  if (
    !(await workspace.changeSettings({ ...project.settings, uav: calibrated(project.settings.uav, log.calibration) }))
  )
    return
  showView('plan')
  showToast('The aircraft now has its measured figures. Undo takes them back.', 'good')
}
</script>

<template>
  <div class="stack tab">
    <UiNotice v-if="rows.length === 0" title="Too little to fit">
      This log has no steady flight of a multirotor or a VTOL to measure.
    </UiNotice>
    <template v-else>
      <UiNotice v-if="energyError === null" tone="warning"
        >There is too little here to price a whole sortie and check the fit.</UiNotice
      >
      <UiNotice v-else :tone="energyError <= TRUSTED_ERROR ? 'good' : 'warning'">
        These figures give the energy of each sortie here to within
        {{ formatPercent(Math.ceil(1000 * energyError) / 1000, 1) }}.
      </UiNotice>
      <table class="numeric" aria-label="Measured figures">
        <thead class="caption">
          <tr>
            <td />
            <th>Profile</th>
            <th>Measured</th>
            <th>Error</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ label, present, fitted, error } in rows" :key="label">
            <th scope="row">{{ label }}</th>
            <td>{{ present }}</td>
            <td class="fitted">{{ fitted }}</td>
            <td class="caption">{{ error }}</td>
          </tr>
        </tbody>
      </table>
      <UiButton variant="primary" :disabled="!isSameKind" @click="apply">Use them for the next plan</UiButton>
      <p class="caption">
        <template v-if="isSameKind">They go into “{{ uav?.name }}”, in “{{ workspace.project?.name }}”.</template>
        <template v-else>The open project is for another kind of aircraft.</template>
        {{ log.against ? 'The wind is taken to be as planned.' : 'With no plan, the air is taken to be still.' }}
      </p>
    </template>
    <UiFold v-if="lacking.length > 0" :title="`Not measured (${lacking.length})`">
      <p v-for="figure in lacking" :key="figure" class="caption">
        <strong>{{ FITTED[figure][0] }}.</strong> {{ log.calibration?.lacking[figure] }}
      </p>
    </UiFold>
  </div>
</template>

<style scoped>
.tab {
  padding: 12px 16px;
}
table {
  border-collapse: collapse;
  font-size: 13px;
  text-align: right;
}
th {
  padding: 3px 0;
  font-weight: 400;
}
th[scope='row'] {
  text-align: left;
}
tbody tr {
  border-top: 1px solid var(--border);
}
.fitted {
  font-weight: 650;
}
</style>
