<script setup lang="ts">
import { Hand, OctagonX, Pause, StepForward } from '@lucide/vue'
import { isAirPhase, type Conduct } from '@shared/conduct'
import { computed } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import { intervene, setAutoLaunch } from './orders'

const { conduct } = defineProps<{ conduct: Conduct }>()

const isInAir = computed(() => isAirPhase(conduct.phase))
</script>

<template>
  <footer class="stack" role="group" aria-label="Orders for the conductor">
    <!-- The tick shows the station's setting, so a click must not move it. -->
    <UiCheckbox :model-value="conduct.autoLaunch" @click.prevent="setAutoLaunch(!conduct.autoLaunch)">
      Take off without asking
    </UiCheckbox>
    <div class="keys">
      <UiButton
        v-if="conduct.control === 'paused'"
        variant="primary"
        :icon="StepForward"
        @click="intervene('continue', isInAir)"
      >
        Continue
      </UiButton>
      <UiButton v-else :icon="Pause" @click="intervene('pause', isInAir)">Pause</UiButton>
      <UiButton :icon="Hand" @click="intervene('takeOver', isInAir)">Take over</UiButton>
      <UiButton :icon="OctagonX" :disabled="!isInAir" @click="intervene('abort', isInAir)">Abort</UiButton>
    </div>
  </footer>
</template>

<style scoped>
footer {
  flex: none;
  gap: 6px;
  padding: 8px 16px 10px;
  border-top: 1px solid var(--border);
}
.keys {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 6px;
}
.keys > button {
  --height: 44px;
  padding: 0;
}
</style>
