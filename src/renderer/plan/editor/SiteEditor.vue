<script setup lang="ts">
import { sumBy } from '@shared/collections'
import { ringAreaM2 } from '@shared/geo/earth'
import type { Site } from '@shared/project/site'
import { computed, onUnmounted } from 'vue'
import { useGlobe } from '../../globe/store'
import { onWindow } from '../../ui/listen'
import DrawBar from './DrawBar.vue'
import { handlesOf } from './handles'
import { editingKeys } from './keys'
import { measureOf } from './measure'
import { editingPointer } from './pointer'
import ShapeCard from './ShapeCard.vue'
import ShapeOutline from './ShapeOutline.vue'
import { useEditor } from './store'
import ToolBar from './ToolBar.vue'

const { site } = defineProps<{ site: Site }>()
const editor = useEditor()
const globe = useGlobe()

const shown = computed(() => (editor.drawing && editor.aim ? [...editor.vertices, editor.aim.place] : editor.vertices))
const pixels = computed(() => shown.value.map((place) => globe.scene?.pixelOf(place)))
const handles = computed(() => {
  if (!editor.kind || !globe.scene) return []
  const all = handlesOf(editor.kind, pixels.value, globe.scene.size.value, editor.vertex)
  return editor.drawing ? all.filter(({ inserts }) => !inserts) : all
})
const holesM2 = computed(() => {
  const holes = editor.selected?.kind === 'field' ? site.fields.at(editor.selected.index)?.holes : undefined
  return sumBy(holes ?? [], ({ outline }) => ringAreaM2(outline))
})
const measure = computed(() => editor.kind && measureOf(editor.kind, shown.value, holesM2.value))

globe.tool = { ...editingPointer(() => handles.value), ...editingKeys() }
onUnmounted(() => {
  globe.tool = undefined
  editor.select()
})

onWindow('keydown', ({ key, target }) => {
  if (key === 'Escape' && !(target as Element).closest('input, dialog')) editor.select()
})
</script>

<template>
  <ShapeOutline
    v-if="editor.kind"
    :kind="editor.kind"
    :pixels
    :handles
    :chosen="editor.vertex"
    :crossed="measure?.crossed"
    :snap="editor.aim?.snapped ? globe.scene?.pixelOf(editor.aim.place) : undefined"
  />
  <ToolBar class="control tools" />
  <DrawBar v-if="editor.drawing && measure" class="control bar" :kind="editor.drawing" :measure />
  <ShapeCard v-else-if="editor.selected && measure" class="control bar" :site :shape="editor.selected" :measure />
</template>

<style scoped>
.control {
  position: absolute;
  z-index: 4;
  top: 12px;
  pointer-events: auto;
}
.tools {
  left: 12px;
}
.bar {
  left: 92px;
  max-width: calc(100% - 154px);
}
</style>
