<script setup lang="ts">
import { CircleCheck, CircleDashed, CircleX, TriangleAlert } from '@lucide/vue'
import type { Check, Conduct } from '@shared/conduct'
import { computed } from 'vue'
import { withViewerUnits } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import EndSurvey from '../survey/EndSurvey.vue'
import { answer } from './orders'
import ParameterTable from './ParameterTable.vue'

const { conduct } = defineProps<{ conduct: Conduct }>()

const VERDICTS = {
  fail: { icon: CircleX, word: 'Failed' },
  pending: { icon: CircleDashed, word: 'Pending' },
  warn: { icon: TriangleAlert, word: 'Warning' },
  pass: { icon: CircleCheck, word: 'Passed' },
}

const rank = ({ verdict }: Check): number => Object.keys(VERDICTS).indexOf(verdict)
const checks = computed(() => [...conduct.checks].sort((a, b) => rank(a) - rank(b)))
const offer = computed(() => conduct.prompts.find(({ kind }) => kind === 'parameters'))
</script>

<template>
  <div class="stack preflight">
    <section v-if="conduct.changes.length > 0" class="stack offer" aria-label="Parameters to set">
      <ParameterTable :changes="conduct.changes" to-heading="Needed" />
      <UiButton variant="primary" :disabled="!offer" @click="offer && answer(offer)">
        {{ offer?.label ?? 'Setting them…' }}
      </UiButton>
      <p class="caption">You can put them back after the survey.</p>
    </section>
    <ul aria-label="Preflight checks">
      <li v-for="{ name, verdict, text, reasons = [] } in checks" :key="name" :class="verdict">
        <component :is="VERDICTS[verdict].icon" :size="16" role="img" :aria-label="VERDICTS[verdict].word" />
        <div v-if="reasons.length > 1" class="reasons">
          <strong>{{ name }}</strong>
          <p v-for="reason in reasons" :key="reason">{{ withViewerUnits(reason) }}</p>
        </div>
        <p v-else>
          <strong>{{ name }}</strong> {{ withViewerUnits(text) }}
        </p>
      </li>
    </ul>
    <EndSurvey />
  </div>
</template>

<style scoped>
.preflight {
  padding: 10px 16px;
}
.offer {
  gap: 6px;
  padding: 8px 10px 10px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: 13px;
}
li {
  --verdict: var(--muted);
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 8px;
  padding: 3px 0;
  font-size: 13px;
}
li > svg {
  margin-top: 1px;
  color: var(--verdict);
}
.reasons > p {
  margin-top: 4px;
  padding-left: 8px;
  border-left: 2px solid var(--border);
}
strong {
  margin-right: 3px;
}
.fail {
  --verdict: var(--danger);
}
.warn {
  --verdict: var(--warning);
}
.pass {
  --verdict: var(--good);
}
</style>
