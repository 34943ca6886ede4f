<script setup lang="ts">
import TopBar from './TopBar.vue'
import UiToasts from './ui/UiToasts.vue'
</script>

<template>
  <div class="frame">
    <TopBar class="top" project-name="" />
    <aside class="panel"></aside>
    <main class="stage"></main>
    <footer class="dock"></footer>
    <UiToasts />
  </div>
</template>

<style scoped>
.frame {
  display: grid;
  grid-template:
    'top top' auto
    'panel stage' minmax(0, 1fr)
    'panel dock' auto / var(--panel-width) minmax(0, 1fr);
  height: 100vh;
}
.top {
  grid-area: top;
}
.panel {
  grid-area: panel;
  display: flex;
  flex-direction: column;
  overflow-y: auto;
  border-right: 1px solid var(--border);
}
.stage {
  grid-area: stage;
  position: relative;
}
.dock {
  grid-area: dock;
}
</style>
