<script setup lang="ts">
import { ListChecks } from '@lucide/vue'
import { computed } from 'vue'
import { station } from '../../station'
import { formatPercent } from '../../ui/format'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import { useFly } from '../store'

const { planId, isByHand } = defineProps<{ planId: number; isByHand: boolean }>()
const fly = useFly()
const size = computed(() => (isByHand ? undefined : 'large'))

function start(afresh: boolean): void {
  void attempt(() => station.startPreflight(planId, afresh))
}

function dayOf(unixMs: number): string {
  return new Date(unixMs).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })
}
</script>

<template>
  <div class="stack start">
    <p v-if="fly.unfinished">
      <strong>{{ formatPercent(fly.unfinished.surveyed) }}</strong> of this survey was flown by
      {{ dayOf(fly.unfinished.unixMs) }}.
    </p>
    <div class="row">
      <UiButton class="grow" :size :variant="isByHand ? 'plain' : 'primary'" :icon="ListChecks" @click="start(false)">
        {{ fly.unfinished ? 'Conduct the rest' : 'Conduct the whole survey' }}
      </UiButton>
      <UiButton v-if="fly.unfinished" :size @click="start(true)">Start afresh</UiButton>
    </div>
    <p v-if="!isByHand" class="caption">Or fly it by hand, step by step:</p>
  </div>
</template>

<style scoped>
.start {
  gap: 8px;
}
</style>
