<script setup lang="ts">
import { lineLengthM, ringAreaM2 } from '@shared/geo/earth'
import { FORMS, isNamed, NAMED_LISTS, nameOf, sameShape, verticesOf, type ShapeRef } from '@shared/project/shapes'
import { areaM2, type Site } from '@shared/project/site'
import { describeHeights } from '@shared/project/zone-heights'
import { isAboveCeiling } from '@shared/project/zones'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { useGlobe } from '../../globe/store'
import { formatArea, formatDistance, formatMeasure } from '../../ui/format'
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
const zone = computed(() =>
  shape.kind === 'noFlyZone' || shape.kind === 'noLandingZone' ? site[NAMED_LISTS[shape.kind]][shape.index] : undefined,
)
const heights = computed(() => {
  if (!zone.value?.lower && !zone.value?.upper) return undefined
  const limits = describeHeights(zone.value, (metres) => formatMeasure(metres, 'm'))
  return limits[0].toUpperCase() + limits.slice(1)
})
const isAbove = computed(() => zone.value && workspace.project && isAboveCeiling(zone.value, workspace.project))
const size = computed(() => {
  const area = shape.kind === 'field' ? site.fields[shape.index] : zone.value
  if (area) return formatArea(areaM2(area))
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
    <p v-if="heights" class="caption heights">
      {{ heights }}<template v-if="isAbove"><br />Above the ceiling: not avoided</template>
    </p>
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
.heights {
  margin-top: -4px;
  padding: 0 8px 4px;
}
.field {
  padding: 0 8px 8px;
}
</style>
