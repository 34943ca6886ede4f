<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useWorkspace } from '../workspace'
import { leadTo } from './sought-field'

defineProps<{
  /** One line, so that nothing below it moves from under a click that has just left the field. */
  brief?: boolean
}>()
const workspace = useWorkspace()
const title = computed(() => {
  const [{ label }, ...others] = workspace.refusals
  return others.length > 0 ? `“${label}” and ${others.length} more were refused` : `“${label}” was refused`
})
</script>

<template>
  <p v-if="brief" class="caption row brief" role="alert">
    <CircleAlert :size="15" aria-hidden="true" />
    <b class="truncate">{{ title }}.</b>
    <button type="button" @click="leadTo(workspace.refusals[0])">Fix it</button>
  </p>
  <UiNotice v-else tone="danger" :title>
    Nothing is planned or flown until it is fixed.
    <template #action>
      <UiButton size="small" @click="leadTo(workspace.refusals[0])">Fix it</UiButton>
    </template>
  </UiNotice>
</template>

<style scoped>
.brief {
  gap: 5px;
  color: var(--danger);
}
.brief > :is(b, button) {
  font-weight: 600;
}
.brief > :is(svg, button) {
  flex: none;
}
.brief > button {
  color: var(--accent);
  text-decoration: underline;
}
</style>
