<script setup lang="ts">
import { ringAreaM2 } from '@shared/geo/earth'
import { areaM2, type Area } from '@shared/project/site'
import { useGlobe } from '../../globe/store'
import { formatArea } from '../../ui/format'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import { useWorkspace } from '../workspace'

defineProps<{ fields: Area[] }>()
const globe = useGlobe()
const workspace = useWorkspace()
</script>

<template>
  <ul>
    <li v-for="(area, field) in fields" :key="field">
      <button class="row" title="Show on the map" @click="globe.fit(area.outline)">
        <span class="grow truncate">{{ area.name }}</span>
        <span class="caption numeric">{{ formatArea(areaM2(area)) }}</span>
      </button>
      <UiCheckbox
        v-for="({ outline, noFly }, hole) in area.holes"
        :key="hole"
        :model-value="noFly"
        @update:model-value="
          workspace.edit({ kind: 'hole', shape: { kind: 'hole', index: field, hole }, noFly: $event })
        "
      >
        No flying over its hole of {{ formatArea(ringAreaM2(outline)) }}
      </UiCheckbox>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: -4px -8px;
}
button {
  width: 100%;
  padding: 4px 8px;
  border-radius: var(--radius);
  text-align: left;
}
button:hover {
  background: var(--hover);
}
label {
  margin: 0 8px 0 20px;
  font-size: 13px;
}
</style>
