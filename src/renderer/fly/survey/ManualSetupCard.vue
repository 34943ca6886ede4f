<script setup lang="ts">
import type { ManualSetup } from '@shared/flight'
import { station } from '../../station'
import { formatCount, withViewerUnits } from '../../ui/format'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiFold from '../../ui/UiFold.vue'
import UiNotice from '../../ui/UiNotice.vue'
import ParameterTable from '../conductor/ParameterTable.vue'

defineProps<{ setup: ManualSetup }>()
</script>

<template>
  <section class="stack setup" aria-label="Parameters to set">
    <UiNotice tone="warning" title="The parameters do not suit this plan">
      {{ setup.problem ?? 'A failsafe or a Return may not fly as planned.' }}
    </UiNotice>
    <UiButton
      v-if="setup.changes.length > 0"
      variant="primary"
      :disabled="setup.isBusy"
      @click="attempt(() => station.setSurveyParameters())"
    >
      {{ setup.isBusy ? 'Working…' : `Set ${formatCount(setup.changes.length, 'parameter')}` }}
    </UiButton>
    <ParameterTable :changes="setup.changes" to-heading="Needed" />
    <UiFold title="Why">
      <p v-for="{ name, text } in setup.failures" :key="name">
        <strong>{{ name }}</strong> {{ withViewerUnits(text) }}
      </p>
    </UiFold>
  </section>
</template>

<style scoped>
.setup {
  gap: 8px;
  font-size: 13px;
}
</style>
