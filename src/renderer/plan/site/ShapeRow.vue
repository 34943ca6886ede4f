<script setup lang="ts">
import { lineLengthM, ringAreaM2 } from '@shared/geo/earth'
import { FORMS, isNamed, nameOf, sameShape, verticesOf, type ShapeRef } from '@shared/project/shapes'
import { areaM2, type Site } from '@shared/project/site'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { useGlobe } from '../../globe/store'
import { formatArea, formatDistance } from '../../ui/format'
import UiCheckbox from '../../ui/UiCheckbox.vue'
import UiName from '../../ui/UiName.vue'
import { useEditor } from '../editor/store'
import { useWorkspace } from '../workspace'

const { site, shape } = defineProps<{ site: Site; shape: ShapeRef }>()
const globe = useGlobe()
const editor = useEditor()
const workspace = useWorkspace()

const vertices = computed(() => verticesOf(site, shape) ?? [])
const chosen = computed(() => sameShape(shape, editor.selected))
const hole = computed(() => (shape.hole === undefined ? undefined : site.fields[shape.index].holes[shape.hole]))
const size = computed(() => {
  if (shape.kind === 'field') return formatArea(areaM2(site.fields[shape.index]))
  return FORMS[shape.kind].closed ? formatArea(ringAreaM2(vertices.value)) : formatDistance(lineLengthM(vertices.value))
})

const row = useTemplateRef('row')
watchPostEffect(() => chosen.value && row.value?.scrollIntoView({ block: 'nearest' }))

function choose(): void {
  editor.select(chosen.value ? undefined : shape)
  if (chosen.value) globe.fit(vertices.value)
}
</script>

<template>
  <li ref="row" :class="{ chosen, hole }">
    <div class="row">
      <button class="row grow" title="Edit on the map" :aria-pressed="chosen" @click="choose">
        <span class="grow truncate">{{ hole ? `Hole ${(shape.hole ?? 0) + 1}` : nameOf(site, shape) }}</span>
        <span class="caption numeric">{{ size }}</span>
      </button>
      <UiCheckbox
        v-if="hole"
        :model-value="hole.noFly"
        @update:model-value="workspace.edit({ kind: 'hole', shape: { ...shape, kind: 'hole' }, noFly: $event })"
      >
        No-fly
      </UiCheckbox>
    </div>
    <UiName
      v-if="chosen && isNamed(shape.kind)"
      :model-value="nameOf(site, shape)"
      @update:model-value="workspace.edit({ kind: 'rename', shape, name: $event })"
    />
  </li>
</template>

<style scoped>
li,
button {
  border-radius: var(--radius);
}
li:hover {
  background: var(--hover);
}
li.chosen {
  background: var(--accent-soft);
}
button {
  padding: 4px 8px;
  text-align: left;
}
.hole {
  padding: 0 8px 0 14px;
  font-size: 13px;
}
.field {
  padding: 0 8px 8px;
}
</style>
