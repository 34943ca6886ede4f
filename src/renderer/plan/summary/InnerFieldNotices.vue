<script setup lang="ts">
import { describeInnerFields, type InnerFields } from '@shared/project/inner-fields'
import type { Area } from '@shared/project/site'
import { computed } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useWorkspace } from '../workspace'

const { groups } = defineProps<{ fields: Area[]; groups: InnerFields[] }>()
const workspace = useWorkspace()

const MOST_SHOWN = 3

const shown = computed(() =>
  [...groups].sort((a, b) => Number(b.mayBeHoles) - Number(a.mayBeHoles)).slice(0, MOST_SHOWN),
)
</script>

<template>
  <div v-if="groups.length > 0" class="stack">
    <UiNotice v-for="group in shown" :key="group.outer" :tone="group.mayBeHoles ? 'warning' : 'neutral'">
      <p>{{ describeInnerFields(fields, group) }}</p>
      <UiButton
        v-if="group.mayBeHoles"
        size="small"
        @click="workspace.edit({ kind: 'inner-as-holes', field: group.outer })"
      >
        {{ group.inner.length > 1 ? 'Make them holes' : 'Make it a hole' }}
      </UiButton>
    </UiNotice>
    <p v-if="groups.length > MOST_SHOWN" class="caption">
      And {{ groups.length - MOST_SHOWN }} more with fields inside them.
    </p>
  </div>
</template>

<style scoped>
.stack {
  padding: 12px 16px 0;
}
button {
  margin-top: 6px;
}
</style>
