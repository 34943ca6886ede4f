<script setup lang="ts">
import { LifeBuoy } from '@lucide/vue'
import { furtherRallyPoints } from '@shared/plan/failsafe/rally-points'
import type { Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import GlobeMarker from './GlobeMarker.vue'

const { plan, sortie } = defineProps<{ plan: Plan; sortie?: number }>()

/** More would hide the plan, so they are shown only for a chosen sortie. */
const MOST_AT_ONCE = 16

const shown = computed(() => {
  const all = furtherRallyPoints(plan)
  if (sortie !== undefined) return all.filter((each) => each.sortie === sortie)
  return all.length <= MOST_AT_ONCE ? all : []
})
</script>

<template>
  <GlobeMarker v-for="{ label, point } in shown" :key="label" :at="point">
    <span role="img" :aria-label="`Rally point ${label}`"><LifeBuoy :size="13" aria-hidden="true" />{{ label }}</span>
  </GlobeMarker>
</template>

<style scoped>
span {
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 1px 4px;
  border: 1px solid var(--control-border);
  border-radius: 5px;
  background: var(--surface);
}
</style>
