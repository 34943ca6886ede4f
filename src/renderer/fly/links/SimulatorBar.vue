<script setup lang="ts">
import { Square } from '@lucide/vue'
import type { Simulation } from '@shared/flight'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'

defineProps<{ simulation: Simulation }>()

const SPEEDUPS = [1, 5, 20, 50]
</script>

<template>
  <section class="row" aria-label="Simulator">
    <div class="grow">
      <h2>Simulator</h2>
      <p v-if="simulation.waiting" class="caption truncate">1× until you act</p>
    </div>
    <div class="speeds" role="group" aria-label="Speed">
      <UiButton
        v-for="speedup in SPEEDUPS"
        :key="speedup"
        size="small"
        variant="quiet"
        :aria-pressed="speedup === simulation.speedup"
        @click="attempt(() => station.setSimulationSpeed(speedup))"
      >
        {{ speedup }}×
      </UiButton>
    </div>
    <UiButton size="small" :icon="Square" label="Stop the simulator" @click="attempt(() => station.stopSimulation())">
      Stop
    </UiButton>
  </section>
</template>

<style scoped>
section {
  flex: none;
  height: 44px;
  padding: 0 16px;
  border-bottom: 1px solid var(--border);
  background: var(--sunken);
  line-height: 1.2;
}
.speeds {
  display: flex;
}
.speeds > button {
  padding: 0 6px;
}
</style>
