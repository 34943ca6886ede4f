<script setup lang="ts">
import { History, Moon, Navigation, Route, Sun } from '@lucide/vue'
import logo from './ui/logo.svg'
import { theme, toggleTheme } from './ui/theme'
import UiButton from './ui/UiButton.vue'
import UiTabs from './ui/UiTabs.vue'
import { showView, view } from './view'

defineProps<{ projectName: string }>()

const VIEWS = [
  { value: 'plan', label: 'Plan', icon: Route },
  { value: 'fly', label: 'Fly', icon: Navigation },
  { value: 'review', label: 'Review', icon: History },
] as const
</script>

<template>
  <header class="top-bar">
    <span class="brand"><img :src="logo" alt="" width="26" height="26" />Oxturn</span>
    <UiTabs label="View" :tabs="VIEWS" :model-value="view" @update:model-value="showView" />
    <h1 class="truncate" :title="projectName">{{ projectName }}</h1>
    <slot />
    <UiButton
      variant="quiet"
      :icon="theme === 'dark' ? Sun : Moon"
      :label="theme === 'dark' ? 'Use the light theme' : 'Use the dark theme'"
      @click="toggleTheme"
    />
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  align-items: center;
  gap: 12px;
  height: 48px;
  padding: 0 8px 0 16px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.brand {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-right: 12px;
  font-size: 17px;
  font-weight: 700;
  letter-spacing: -0.02em;
}
[role='tablist'] {
  align-self: stretch;
}
h1 {
  flex: 1;
  padding-left: 20px;
  border-left: 1px solid var(--border);
  font-size: 15px;
}
</style>
