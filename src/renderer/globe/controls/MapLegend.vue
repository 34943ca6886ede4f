<script setup lang="ts">
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { computed } from 'vue'
import { legendOf, type Mark } from '../layers/legend'

const { project, plan, marks } = defineProps<{ project: Project; plan?: Plan; marks?: Mark[] }>()
const entries = computed(() => legendOf(project, plan, marks))
</script>

<template>
  <ul v-if="entries.length > 0" class="card" aria-label="Legend">
    <li v-for="{ label, line, fill } in entries" :key="label">
      <svg width="20" height="12" :style="{ color: `var(--${line.colour})` }" aria-hidden="true">
        <g
          fill="none"
          stroke="currentColor"
          :stroke-dasharray="line.dashPx && `${line.dashPx * 0.6} ${line.dashPx * 0.4}`"
        >
          <template v-if="fill">
            <rect x="1" y="1" width="18" height="10" fill="currentColor" fill-opacity="0.15" stroke-width="1.5" />
            <path v-if="fill.hatched" d="m1 7 6-6m-4 10L13 1M9 11 19 1m-4 10 4-4" />
          </template>
          <path v-else-if="line.hollow" d="M0 4.5h20M0 7.5h20" stroke-width="1.5" />
          <path v-else d="M0 6h20" :stroke-width="line.widthPx" />
        </g>
      </svg>
      {{ label }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
  padding: 5px 10px;
  font-size: 12px;
}
li {
  display: flex;
  align-items: center;
  gap: 6px;
}
</style>
