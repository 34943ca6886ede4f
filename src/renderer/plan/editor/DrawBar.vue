<script setup lang="ts">
import { FORMS, type ShapeKind } from '@shared/project/shapes'
import { computed } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import type { Measure } from './measure'
import MeasureText from './MeasureText.vue'
import { useEditor } from './store'
import { TOOLS } from './tools'

const { kind } = defineProps<{ kind: ShapeKind; measure: Measure }>()
const editor = useEditor()

const enough = computed(() => editor.vertices.length >= FORMS[kind].leastVertices)
const advice = computed(() => {
  if (enough.value) return 'Click the last point again to finish. Backspace takes it back.'
  return 'Drag to move the map, or use the arrow keys and Enter.'
})
</script>

<template>
  <section class="card row" aria-label="Drawing">
    <p role="status">
      <strong>{{ TOOLS[kind].prompt }}</strong>
      <span class="caption truncate">{{ advice }}</span>
    </p>
    <MeasureText v-if="FORMS[kind].mostVertices > 1" class="measure" :measure />
    <UiButton @click="editor.select()">Cancel</UiButton>
    <UiButton v-if="FORMS[kind].mostVertices > 2" variant="primary" :disabled="!enough" @click="editor.finish">
      Finish
    </UiButton>
  </section>
</template>

<style scoped>
section {
  padding: 6px 8px 6px 14px;
}
p {
  display: grid;
  width: 365px;
}
.measure {
  min-width: 190px;
  margin-right: 6px;
  text-align: right;
}
</style>
