<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import AlertStack from './fly/alerts/AlertStack.vue'
import FlyDock from './fly/FlyDock.vue'
import FlyOverlay from './fly/FlyOverlay.vue'
import FlyPanel from './fly/FlyPanel.vue'
import VehicleChips from './fly/VehicleChips.vue'
import GlobeView from './globe/GlobeView.vue'
import UndoButtons from './plan/editor/UndoButtons.vue'
import FileBar from './plan/files/FileBar.vue'
import FileCommands from './plan/files/FileCommands.vue'
import PlanDock from './plan/PlanDock.vue'
import PlanOverlay from './plan/PlanOverlay.vue'
import PlanPanel from './plan/PlanPanel.vue'
import { useWorkspace } from './plan/workspace'
import ReviewDock from './review/ReviewDock.vue'
import ReviewOverlay from './review/ReviewOverlay.vue'
import ReviewPanel from './review/ReviewPanel.vue'
import { useReview } from './review/store'
import { connected } from './station'
import TopBar from './TopBar.vue'
import { onWindow } from './ui/listen'
import UiNotice from './ui/UiNotice.vue'
import UiToasts from './ui/UiToasts.vue'
import { view } from './view'

const { project, plan, opened } = storeToRefs(useWorkspace())
const review = useReview()
/** An open log has the globe to itself. */
const replay = computed(() => (view.value === 'review' ? review.subject : undefined))

// Left to itself, a browser would leave the app for a dropped file.
onWindow('dragover', (event) => event.preventDefault())
onWindow('drop', (event) => event.preventDefault())
</script>

<template>
  <div v-if="project" class="frame">
    <TopBar class="top" :project-name="(replay && review.log?.name) || project.name">
      <VehicleChips />
      <UndoButtons v-if="view === 'plan'" />
      <FileBar v-if="view === 'plan'" />
    </TopBar>
    <UiNotice v-if="!connected" class="banner" tone="danger">
      <strong>The station cannot be reached.</strong> What you see may be out of date. Trying again…
    </UiNotice>
    <aside class="panel">
      <PlanPanel v-if="view === 'plan'" :project />
      <FlyPanel v-else-if="view === 'fly'" />
      <ReviewPanel v-else />
    </aside>
    <main class="stage">
      <GlobeView
        v-bind="
          replay ?? {
            project,
            plan: view === 'review' ? undefined : plan,
            opened,
            marks: view === 'fly' ? ['flown', 'covered'] : [],
          }
        "
      >
        <PlanOverlay v-if="view === 'plan'" :project />
        <FlyOverlay v-else-if="view === 'fly'" :project />
        <ReviewOverlay v-else-if="review.log" :log="review.log" />
      </GlobeView>
      <AlertStack />
    </main>
    <footer class="dock">
      <PlanDock v-if="view === 'plan'" :project />
      <FlyDock v-else-if="view === 'fly'" :project />
      <ReviewDock v-else-if="review.log" :key="review.opened" :log="review.log" />
    </footer>
    <FileCommands :project-name="project.name" />
  </div>
  <p v-else class="caption starting">Reaching the station…</p>
  <UiToasts />
</template>

<style scoped>
.frame {
  display: grid;
  grid-template:
    'top top' auto
    'banner banner' auto
    'panel stage' minmax(0, 1fr)
    'panel dock' auto / var(--panel-width) minmax(0, 1fr);
  height: 100vh;
}
.top {
  grid-area: top;
}
.banner {
  grid-area: banner;
  justify-content: center;
  padding-left: 16px;
  border-radius: 0;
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
.starting {
  margin-top: 45vh;
  text-align: center;
}
</style>
