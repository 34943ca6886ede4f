<script setup lang="ts">
import { BadgeCheck, RefreshCw } from '@lucide/vue'
import { computed } from 'vue'
import { station } from '../../station'
import { formatDuration, withViewerUnits } from '../../ui/format'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiFigure from '../../ui/UiFigure.vue'
import UiMeter from '../../ui/UiMeter.vue'
import UiNotice from '../../ui/UiNotice.vue'
import RefusalNotice from '../settings/RefusalNotice.vue'
import { useWorkspace } from '../workspace'
import { describeBound } from './totals'

const FAILURES = {
  input: 'The project needs a correction',
  infeasible: 'This cannot be flown',
  fault: 'The planner failed',
}

defineProps<{ empty: boolean }>()
const workspace = useWorkspace()
const bound = computed(() => workspace.plan && describeBound(workspace.plan))
const isBlocked = computed(() => workspace.refusals.length > 0)
const label = computed(() => {
  if (workspace.outdated) return 'Total time before your change'
  return workspace.plan && workspace.searching ? 'Total time, best so far' : 'Total time'
})
</script>

<template>
  <section v-if="empty" class="headline" aria-label="Plan status">
    <h2>What would you like to survey?</h2>
    <p class="caption">Add a field, and the flights, the stops and the drives are planned as you go.</p>
    <RefusalNotice v-if="isBlocked" brief />
  </section>
  <section v-else class="headline" aria-label="Plan status" :data-planning="workspace.planning.status">
    <div class="row">
      <UiFigure
        class="grow"
        :class="{ outdated: workspace.outdated || !workspace.plan }"
        size="large"
        :label
        :value="workspace.plan ? formatDuration(workspace.plan.durationS) : '–'"
      />
      <UiButton v-if="workspace.searching" @click="attempt(() => station.cancelPlanning())">
        {{ workspace.plan && !workspace.outdated ? 'Keep this' : 'Cancel' }}
      </UiButton>
      <UiButton v-else :icon="RefreshCw" :disabled="isBlocked" @click="attempt(() => station.startPlanning())"
        >Replan</UiButton
      >
    </div>

    <RefusalNotice v-if="isBlocked" brief />
    <template v-else-if="workspace.planning.status === 'running'">
      <p class="caption truncate">{{ workspace.planning.stage }}…</p>
      <UiMeter class="progress" role="progressbar" label="Planning" :fraction="workspace.planning.fraction" />
    </template>
    <UiNotice
      v-else-if="workspace.planning.status === 'failed'"
      tone="danger"
      tabindex="0"
      :title="FAILURES[workspace.planning.cause]"
    >
      {{ withViewerUnits(workspace.planning.message) }}
    </UiNotice>
    <UiNotice v-else-if="workspace.outdated" tone="warning" title="This plan is outdated">
      The project has changed. Replan before you fly or export.
    </UiNotice>
    <p v-else-if="workspace.plan" class="caption row verified" role="status">
      <BadgeCheck :size="15" aria-hidden="true" />
      <span
        ><b>Verified</b><template v-if="bound">, and {{ bound }}</template></span
      >
    </p>
    <p v-else class="caption">There is no plan yet.</p>
  </section>
</template>

<style scoped>
.headline {
  position: relative;
  display: grid;
  flex: none;
  gap: 4px;
  padding: 12px 16px;
}
h2 {
  font-size: 19px;
  letter-spacing: -0.02em;
}
.outdated {
  color: var(--muted);
}
.progress {
  position: absolute;
  inset: auto 16px 2px;
  height: 4px;
}
.progress :deep(.fill) {
  min-width: 12px;
}
.notice {
  max-height: 30vh;
  margin-top: 4px;
  overflow-y: auto;
}
.verified {
  gap: 5px;
}
.verified :is(svg, b) {
  color: var(--good);
  font-weight: 600;
}
</style>
