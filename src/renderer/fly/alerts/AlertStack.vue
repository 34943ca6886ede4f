<script setup lang="ts">
import { BellRing, OctagonAlert, TriangleAlert } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { useFly } from '../store'
import { announcer } from './announcer'
import { systemVoice } from './speech'
import { keepAwakeWhile } from './wake-lock'

// Mounted in every view: an alert must not depend on where the operator happens to be looking.
const fly = useFly()

const MOST_SHOWN = 3
const ICONS = { critical: OctagonAlert, warning: TriangleAlert, notice: BellRing }

const showsAll = ref(false)
const shown = computed(() => fly.rankedAlerts.slice(0, showsAll.value ? undefined : MOST_SHOWN))
const hidden = computed(() => fly.rankedAlerts.length - MOST_SHOWN)

watch(() => fly.rankedAlerts, announcer(systemVoice))
keepAwakeWhile(() => fly.vehicles.some(({ telemetry }) => telemetry.armed))
</script>

<template>
  <ol class="alerts" aria-label="Alerts" aria-live="assertive">
    <li v-for="{ id, level, text } in shown" :key="id" class="card row" :class="level">
      <component :is="ICONS[level]" :size="20" :aria-label="level" />{{ text }}
    </li>
    <li v-if="hidden > 0" class="card">
      <button :aria-expanded="showsAll" @click="showsAll = !showsAll">
        {{ showsAll ? 'Show fewer' : `Show ${hidden} more` }}
      </button>
    </li>
  </ol>
</template>

<style scoped>
.alerts {
  position: absolute;
  inset: 12px 120px auto;
  display: grid;
  justify-items: center;
  gap: 6px;
  pointer-events: none;
}
li {
  padding: 7px 14px;
  overflow-wrap: anywhere;
  pointer-events: auto;
}
.row {
  font-size: 16px;
  font-weight: 600;
}
.critical {
  border-color: var(--danger);
  background: var(--danger);
  color: var(--on-accent);
  font-size: 19px;
}
.warning {
  border-color: var(--warning);
  background: var(--warning-soft);
  color: var(--warning);
}
.notice {
  border-color: var(--accent);
  color: var(--accent);
}
</style>
