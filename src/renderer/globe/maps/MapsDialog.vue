<script setup lang="ts">
import { Plus, Scan, Trash } from '@lucide/vue'
import { messageOf } from '@shared/errors'
import type { Coverage, ImportedMap } from '@shared/maps'
import { ref } from 'vue'
import { station } from '../../station'
import UiButton from '../../ui/UiButton.vue'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNotice from '../../ui/UiNotice.vue'
import OnlineChoice from './OnlineChoice.vue'
import { useMaps } from './store'

const emit = defineEmits<{ import: []; close: [] }>()
const maps = useMaps()
const failure = ref<string>()

function report(request: Promise<unknown>): void {
  failure.value = undefined
  request.catch((error: unknown) => (failure.value = messageOf(error)))
}

function describe({ status, coverage }: ImportedMap): string {
  return coverage ? `${status}, zoom ${coverage.minZoom} to ${coverage.maxZoom}` : status
}

function goTo(coverage: Coverage): void {
  maps.goTo(coverage)
  emit('close')
}
</script>

<template>
  <UiDialog title="Maps and imagery" @close="$emit('close')">
    <section class="stack" aria-label="On this computer">
      <header class="row">
        <h3 class="grow">On this computer</h3>
        <UiButton size="small" :icon="Plus" @click="$emit('import')">Import a map</UiButton>
      </header>
      <p v-if="maps.list.imported.length === 0" class="caption">
        None yet. MBTiles, PMTiles and GeoTIFF imagery work with no network.
      </p>
      <ul v-else class="stack">
        <li v-for="map in [...maps.list.imported].reverse()" :key="map.id" class="row">
          <UiCheckbox
            class="grow"
            :model-value="map.shown"
            @update:model-value="report(station.showMap(map.id, $event))"
          >
            <span>
              <span class="truncate name">{{ map.name }}</span>
              <span class="caption" :class="{ broken: !map.coverage }">{{ describe(map) }}</span>
            </span>
          </UiCheckbox>
          <UiButton
            v-if="map.coverage"
            size="small"
            variant="quiet"
            :icon="Scan"
            :label="`Go to ${map.name}`"
            @click="goTo(map.coverage)"
          />
          <UiButton
            size="small"
            variant="quiet"
            :icon="Trash"
            :label="`Remove ${map.name} from the list`"
            @click="report(station.removeMap(map.id))"
          />
        </li>
      </ul>
    </section>
    <OnlineChoice :online="maps.list.online" @request="report" />
    <UiNotice v-if="failure" tone="danger">{{ failure }}</UiNotice>
    <template #actions><UiButton variant="primary" @click="$emit('close')">Done</UiButton></template>
  </UiDialog>
</template>

<style scoped>
.name {
  display: block;
}
.broken {
  color: var(--danger);
}
</style>
