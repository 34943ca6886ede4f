<script setup lang="ts">
import { ArrowDownToLine, House, MapPin, Pause, Play, Power, StepForward, X } from '@lucide/vue'
import type { Answer, VehicleCommand, VehicleStatus } from '@shared/fleet'
import { blockedBy } from '@shared/refusals'
import { computed, type Component } from 'vue'
import { useGlobe } from '../../globe/store'
import { useWorkspace } from '../../plan/workspace'
import type { Tone } from '../../ui/tone'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { isStale } from '../store'
import { useCommands } from './store'
import { VERBS } from './wording'

const { vehicle } = defineProps<{ vehicle: VehicleStatus }>()
const commands = useCommands()
const workspace = useWorkspace()
const globe = useGlobe()

const TONES: Record<Answer['outcome'], Tone> = {
  accepted: 'good',
  refused: 'danger',
  blocked: 'danger',
  unanswered: 'danger',
  cancelled: 'neutral',
}

interface Key {
  kind: VehicleCommand['kind']
  icon: Component
  /** Why it cannot be pressed. */
  blocker: string | null
}

// Each key keeps its place, so that a hand finds it without the eyes.
const keys = computed((): Key[] => {
  const { armed, airborne, activity } = vehicle.telemetry
  // A silent vehicle may have been armed since, so whatever ends a flight stays within reach.
  const idle = armed || isStale(vehicle) ? null : 'It is not armed.'
  const isPaused = armed && (activity === 'holding' || activity === 'guided')
  return [
    { kind: armed ? 'disarm' : 'arm', icon: Power, blocker: armed && airborne ? 'It is flying.' : null },
    { kind: 'start', icon: Play, blocker: blockedBy(workspace.refusals) ?? vehicle.startBlocker },
    { kind: 'goTo', icon: MapPin, blocker: idle },
    isPaused ? { kind: 'resume', icon: StepForward, blocker: null } : { kind: 'pause', icon: Pause, blocker: idle },
    { kind: 'return', icon: House, blocker: idle },
    { kind: 'land', icon: ArrowDownToLine, blocker: vehicle.kind === 'rover' ? 'A rover does not land.' : idle },
  ]
})

async function press(kind: Key['kind']): Promise<void> {
  const { id, name } = vehicle
  if (kind !== 'goTo') return commands.ask(id, { kind })
  const to = await globe.pickPlace(`Click where ${name} should go`)
  if (to) commands.ask(id, { kind, to })
}
</script>

<template>
  <footer class="stack" role="group" :aria-label="`Commands for ${vehicle.name}`">
    <UiNotice v-if="commands.latest" :tone="commands.latest.outcome && TONES[commands.latest.outcome]" data-answer>
      <strong>{{ commands.latest.subject }}:</strong> {{ commands.latest.text }}
      <template v-if="commands.latest.outcome" #action>
        <UiButton
          class="dismiss"
          size="small"
          variant="quiet"
          :icon="X"
          label="Dismiss"
          @click="commands.latest = undefined"
        />
      </template>
    </UiNotice>
    <div class="keys">
      <h2 class="truncate">Command {{ vehicle.name }}</h2>
      <UiButton
        v-for="({ kind, icon, blocker }, place) in keys"
        :key="place"
        :icon
        :disabled="blocker !== null"
        :title="blocker"
        @click="press(kind)"
      >
        {{ VERBS[kind] }}
      </UiButton>
    </div>
  </footer>
</template>

<style scoped>
footer {
  flex: none;
  gap: 8px;
  padding: 8px 16px 10px;
  border-top: 1px solid var(--border);
}
.dismiss {
  margin: -5px -6px;
}
.keys {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 6px;
}
h2 {
  grid-column: 1 / -1;
}
.keys > button {
  --height: 36px;
  padding: 0;
}
</style>
