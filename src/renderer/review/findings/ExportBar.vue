<script setup lang="ts">
import { FileText } from '@lucide/vue'
import type { LogExport, ReviewedLog } from '@shared/review'
import { download } from '../../plan/files/transfer'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'

defineProps<{ log: ReviewedLog }>()

function save(format: LogExport): void {
  void attempt(async () => download(await station.exportLog(format)))
}
</script>

<template>
  <footer class="row" role="group" aria-label="Export">
    <UiButton class="grow" size="small" :icon="FileText" title="A page to print" @click="save('report')"
      >Report</UiButton
    >
    <UiButton
      v-for="format in ['kml', 'gpx', 'csv'] as const"
      :key="format"
      size="small"
      :label="`Track as ${format.toUpperCase()}`"
      @click="save(format)"
    >
      {{ format.toUpperCase() }}
    </UiButton>
    <UiButton
      size="small"
      label="Photos as CSV"
      :disabled="log.vehicles.every(({ photos }) => photos === 0)"
      @click="save('photos')"
    >
      Photos
    </UiButton>
  </footer>
</template>

<style scoped>
footer {
  flex: none;
  gap: 6px;
  padding: 10px 16px;
  border-top: 1px solid var(--border);
}
</style>
