<script setup lang="ts">
import { ChevronLeft, ChevronRight, Minus, Plus, Trash, X } from '@lucide/vue'
import type { LatLon } from '@shared/geo/earth'
import { FORMS, nameOf, type ShapeRef } from '@shared/project/shapes'
import type { Site } from '@shared/project/site'
import { computed } from 'vue'
import { useGlobe } from '../../globe/store'
import UiButton from '../../ui/UiButton.vue'
import type { Measure } from './measure'
import MeasureText from './MeasureText.vue'
import PointField from './PointField.vue'
import { useEditor } from './store'
import { canInsert, canRemove, insertBeside, keepInSight, removeVertex, stepVertex } from './vertex-actions'

const { shape } = defineProps<{ site: Site; shape: ShapeRef; measure: Measure }>()
const editor = useEditor()
const globe = useGlobe()
const form = computed(() => FORMS[shape.kind])

function moveTo(place: LatLon): void {
  editor.moveVertex(place)
  keepInSight(place)
  void editor.commit()
}

/** The card goes, and the focus must not go with it. */
function leave(action: () => unknown): void {
  action()
  globe.focus()
}
</script>

<template>
  <section class="card row" aria-label="Selected shape">
    <div class="about">
      <strong class="truncate">{{ nameOf(site, shape) }}</strong>
      <MeasureText v-if="measure.text" class="size" :measure />
    </div>
    <div class="point">
      <UiButton v-if="form.mostVertices > 1" :icon="ChevronLeft" label="Previous point (,)" @click="stepVertex(-1)" />
      <p v-if="editor.vertex === undefined" class="caption">Drag a point to move it, or a + to add one.</p>
      <PointField
        v-else-if="editor.vertices[editor.vertex]"
        :label="`Point ${editor.vertex + 1} of ${editor.vertices.length}`"
        :place="editor.vertices[editor.vertex]"
        @move="moveTo"
      />
      <UiButton v-if="form.mostVertices > 1" :icon="ChevronRight" label="Next point (.)" @click="stepVertex(1)" />
      <template v-if="form.mostVertices > 2">
        <UiButton :icon="Plus" label="Insert a point (I)" :disabled="!canInsert()" @click="insertBeside" />
        <UiButton :icon="Minus" label="Delete this point (Delete)" :disabled="!canRemove()" @click="removeVertex" />
      </template>
    </div>
    <UiButton :icon="Trash" @click="leave(editor.removeShape)">Delete {{ form.noun.split(' ').at(-1) }}</UiButton>
    <UiButton variant="quiet" :icon="X" label="Done (Escape)" @click="leave(editor.select)" />
  </section>
</template>

<style scoped>
section {
  align-items: flex-start;
  padding: 7px 6px 7px 14px;
}
.about {
  display: grid;
  align-content: center;
  width: 175px;
  min-height: 34px;
  line-height: 1.25;
}
.size {
  font-size: 13px;
  font-weight: 450;
}
.point {
  display: flex;
  gap: 4px;
  margin-right: 6px;
}
.point > :not(button) {
  width: 190px;
}
p {
  padding: 0 14px;
  line-height: 17px;
  text-align: center;
}
</style>
