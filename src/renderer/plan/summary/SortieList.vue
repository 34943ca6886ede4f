<script setup lang="ts">
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { computed, useTemplateRef, watch } from 'vue'
import { formatClock, formatDuration, formatPercent } from '../../ui/format'
import { useFocus } from '../focus'
import { terrainOf } from '../timeline/heights'
import { fullBatteryWh } from '../timeline/lanes'
import SortieDetails from './SortieDetails.vue'
import SortieHeights from './SortieHeights.vue'
import { flightS, passCount } from './totals'

const { plan } = defineProps<{ plan: Plan; project: Project }>()
const focus = useFocus()
const list = useTemplateRef('list')

const rows = computed(() =>
  plan.sorties.map((sortie) => ({
    start: formatClock(takeoffOf(sortie).timeS),
    flight: formatDuration(flightS([sortie])),
    passes: passCount(sortie),
    left: formatPercent(touchdownOf(sortie).batteryWh / fullBatteryWh(plan)),
  })),
)

function choose(index: number): void {
  focus.toggleSortie(index)
  focus.zoomToChoice()
}

watch(
  () => focus.sortie,
  () => list.value?.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div class="sorties numeric">
    <div class="line caption heading" aria-hidden="true">
      <span>Sortie</span><span>Take-off</span><span>Flight</span><span>Passes</span><span>Lands at</span>
    </div>
    <ol ref="list" aria-label="Sorties">
      <li
        v-for="({ start, flight, passes, left }, index) in rows"
        :key="index"
        :class="{ chosen: index === focus.sortie }"
      >
        <button class="line" :aria-expanded="index === focus.sortie" @click="choose(index)">
          <b aria-hidden="true">{{ index + 1 }}</b>
          <span aria-hidden="true">{{ start }}</span>
          <span aria-hidden="true">{{ flight }}</span>
          <span aria-hidden="true">{{ passes }}</span>
          <span aria-hidden="true">{{ left }}</span>
          <span class="unseen"
            >Sortie {{ index + 1 }}: take-off at {{ start }}, {{ flight }}, {{ passes }} passes, lands at
            {{ left }}</span
          >
        </button>
        <template v-if="index === focus.sortie">
          <SortieDetails :plan :index :swaps="project.settings.uav.recharge.kind === 'swap'" />
          <SortieHeights
            :sortie="plan.sorties[index]"
            :terrain="terrainOf(plan, project.site.terrain)"
            :ceiling-m="project.settings.limits.ceilingM"
          />
        </template>
      </li>
    </ol>
  </div>
</template>

<style scoped>
.sorties {
  padding: 8px;
}
.line {
  position: relative;
  display: grid;
  grid-template-columns: 40px 62px 1fr 56px 64px;
  align-items: center;
  justify-items: end;
  width: 100%;
  padding: 4px 8px;
}
.line > :first-child {
  justify-self: start;
}
.heading {
  position: sticky;
  top: 0;
  background: var(--surface);
}
li,
button {
  scroll-margin-top: 28px;
  border-radius: var(--radius);
}
li:hover {
  background: var(--hover);
}
li.chosen {
  background: var(--accent-soft);
}
b {
  min-width: 22px;
  padding: 0 3px;
  border: 2px solid var(--charge);
  border-radius: 11px;
  background: var(--surface);
  font-size: 12px;
  line-height: 18px;
}
</style>
