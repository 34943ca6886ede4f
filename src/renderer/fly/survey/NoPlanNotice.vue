<script setup lang="ts">
import RefusalNotice from '../../plan/settings/RefusalNotice.vue'
import { useWorkspace } from '../../plan/workspace'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { showView } from '../../view'

const workspace = useWorkspace()
</script>

<template>
  <RefusalNotice v-if="workspace.refusals.length > 0" />
  <UiNotice v-else-if="workspace.planning.status === 'running'" title="Planning is under way">
    The plan can be flown once it is final.
  </UiNotice>
  <UiNotice v-else tone="warning" :title="workspace.outdated ? 'The plan is outdated' : 'There is no plan'">
    Nothing can be uploaded until there is a current one.
    <template #action><UiButton size="small" @click="showView('plan')">Plan</UiButton></template>
  </UiNotice>
</template>
