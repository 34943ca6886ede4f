<script setup lang="ts">
import UiFold from '../../ui/UiFold.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useFly } from '../store'
import ConnectForm from './ConnectForm.vue'
import LinkCard from './LinkCard.vue'

const fly = useFly()
</script>

<template>
  <div class="stack tab">
    <LinkCard v-for="link in fly.links" :key="link.id" :link />
    <UiFold v-if="!fly.simulation" title="Add a link"><ConnectForm /></UiFold>
    <UiNotice v-if="fly.recording.problem" tone="warning" title="Not recording">{{ fly.recording.problem }}</UiNotice>
    <UiFold title="Recordings">
      <p v-for="file in fly.recording.files" :key="file" class="caption file">{{ file }}</p>
    </UiFold>
  </div>
</template>

<style scoped>
.tab {
  padding: 10px 16px;
}
.file {
  overflow-wrap: anywhere;
}
</style>
