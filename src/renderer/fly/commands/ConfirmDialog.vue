<script setup lang="ts">
import type { VehicleCommand } from '@shared/fleet'
import { computed, ref, watchEffect } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import UiNumber from '../../ui/UiNumber.vue'
import { useWorkspace } from '../../plan/workspace'
import PanelDialog from '../PanelDialog.vue'
import { useFly } from '../store'
import { cautions } from './cautions'
import { useCommands } from './store'
import { consequence, question, VERBS } from './wording'
import { zoneCautions } from './zones'

const { vehicleId, command } = defineProps<{ vehicleId: string; command: VehicleCommand }>()
const fly = useFly()
const commands = useCommands()
const workspace = useWorkspace()

const vehicle = computed(() => fly.vehicles.find(({ id }) => id === vehicleId))
// Live, because the aircraft may begin to land while the question stands.
const warnings = computed(() =>
  vehicle.value && workspace.project
    ? [...cautions(vehicle.value, command, fly), ...zoneCautions(vehicle.value, command, workspace.project)]
    : [],
)
const verb = computed(() => (command.kind === 'goTo' ? 'Go' : VERBS[command.kind]))

const heightM = ref<number>()

function checkHeight(metres: number): string | undefined {
  const ceilingM = Math.min(1000, workspace.project?.settings.limits.ceilingM ?? Infinity)
  return metres >= 1 && metres <= ceilingM ? undefined : `Give a height from 1 to ${ceilingM} m`
}

function confirm(name: string, { target }: Event): void {
  // A height that was typed but not accepted must not be sent as "keep the present height".
  if ((target as Element).closest('dialog')?.querySelector('[aria-invalid=true]')) return
  const given = command.kind === 'goTo' ? { ...command, heightM: heightM.value } : command
  void commands.confirm(name, { vehicleId, command: given })
}

watchEffect(() => vehicle.value ?? commands.dismiss())
</script>

<template>
  <PanelDialog v-if="vehicle" :title="question(vehicle, command)" @close="commands.dismiss">
    <p class="consequence">{{ consequence(vehicle, command) }}</p>
    <UiNumber
      v-if="command.kind === 'goTo' && vehicle.kind !== 'rover'"
      v-model="heightM"
      optional
      label="Height above its take-off point"
      unit="m"
      hint="Leave it empty to keep the present height."
      :check="checkHeight"
    />
    <UiNotice v-for="warning in warnings" :key="warning" tone="danger"
      ><strong>{{ warning }}</strong></UiNotice
    >
    <template #actions>
      <UiButton class="grow" size="large" autofocus @click="commands.dismiss">Cancel</UiButton>
      <UiButton
        class="grow"
        size="large"
        :variant="warnings.length > 0 ? 'danger' : 'primary'"
        @click="confirm(vehicle.name, $event)"
      >
        {{ warnings.length > 0 ? `${verb} anyway` : verb }}
      </UiButton>
    </template>
  </PanelDialog>
</template>

<style scoped>
.consequence {
  font-size: 15px;
}
</style>
