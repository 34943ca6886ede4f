<script setup lang="ts">
import type { Settings } from '@shared/project/settings'
import { implausibleNotices } from '@shared/survey/implausible'
import { computed } from 'vue'
import UiNotice from '../../ui/UiNotice.vue'

// They follow the settings and not the plan, since one of them may be why there is none.
const { settings } = defineProps<{ settings: Settings }>()
const notices = computed(() => implausibleNotices(settings))
</script>

<template>
  <div v-if="notices.length > 0" class="stack notices">
    <UiNotice v-for="{ text } in notices" :key="text" tone="warning">{{ text }}</UiNotice>
  </div>
</template>

<style scoped>
.notices {
  padding: 12px 16px 0;
}
</style>
