<script setup lang="ts">
import type { Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import { formatDuration } from '../../ui/format'
import { describeRival, describeSaving } from './totals'

const { plan } = defineProps<{ plan: Plan }>()

const rows = computed(() => [
  { name: 'This plan', seconds: plan.durationS },
  { name: 'Strips in order', seconds: plan.baselineS, help: 'One strip after another, with a full charge when needed' },
  { name: 'Fixed base', seconds: plan.fixedBaseS, help: 'The strips in order, returning to one place to charge' },
])
const longestS = computed(() => Math.max(...rows.value.map(({ seconds }) => seconds ?? 0)))
</script>

<template>
  <h2 v-if="describeSaving(plan)">{{ describeSaving(plan) }}</h2>
  <ul class="numeric" aria-label="Total time against the baselines">
    <li v-for="({ name, seconds, help }, index) in rows" :key="name" :class="{ ours: index === 0 }" :title="help">
      <span>{{ name }}</span>
      <span v-if="seconds === null" class="caption none">cannot be flown</span>
      <template v-else>
        <span class="bar" :style="{ width: `${(100 * seconds) / longestS}%` }" />
        <span class="end">{{ formatDuration(seconds) }}</span>
        <span class="end caption">{{ index > 0 ? describeRival(seconds, plan.durationS) : '' }}</span>
      </template>
    </li>
  </ul>
</template>

<style scoped>
h2 {
  margin-bottom: -4px;
  color: var(--good);
  font-size: 13px;
}
ul {
  display: grid;
  grid-template-columns: auto 1fr auto auto;
  align-items: center;
  gap: 4px 8px;
  font-size: 13px;
}
li {
  display: contents;
}
.bar {
  height: 10px;
  border-radius: 2px;
  background: var(--control-border);
}
.ours {
  font-weight: 600;
}
.ours .bar {
  background: var(--accent);
}
.end {
  text-align: right;
}
.none {
  grid-column: span 3;
}
</style>
