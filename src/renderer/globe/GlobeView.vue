<script setup lang="ts">
import { Crosshair } from '@lucide/vue'
import { messageOf } from '@shared/errors'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watchEffect } from 'vue'
import UiButton from '../ui/UiButton.vue'
import UiNotice from '../ui/UiNotice.vue'
import { GESTURE_HELP, gestures } from './controls/gestures'
import GoTo from './controls/GoTo.vue'
import MapLegend from './controls/MapLegend.vue'
import PlacePrompt from './controls/PlacePrompt.vue'
import ScaleBar from './controls/ScaleBar.vue'
import ViewButtons from './controls/ViewButtons.vue'
import WindArrow from './controls/WindArrow.vue'
import { useFraming } from './framing'
import GridLayer from './layers/GridLayer.vue'
import type { Mark } from './layers/legend'
import SiteLayer from './layers/SiteLayer.vue'
import MapBackdrop from './maps/MapBackdrop.vue'
import { Globe } from './scene/globe'
import type { DrawnPoint } from './shapes'
import { useGlobe } from './store'

// The ground, the site and the controls. A view puts its own layers and markers in the slot.
const props = defineProps<{ project: Project; plan?: Plan; opened: number; marks?: Mark[]; places?: DrawnPoint[] }>()
const globe = useGlobe()
const container = useTemplateRef('container')
const surface = useTemplateRef('surface')
const failure = ref<string>()
const goingTo = ref(false)
/** The crosshair is for the keyboard, and goes once the pointer takes over. */
const pointed = ref(false)

function start(): void {
  stop()
  failure.value = undefined
  try {
    if (container.value) globe.scene = new Globe(container.value, (reason) => (failure.value ??= reason))
  } catch (error) {
    failure.value = messageOf(error)
  }
}

function stop(): void {
  globe.scene?.destroy()
  globe.scene = undefined
  container.value?.replaceChildren()
}

const fit = useFraming(props)
const listeners = gestures({ fit, goTo: () => (goingTo.value = true) })

onMounted(start)
onBeforeUnmount(stop)
watchEffect(() => (globe.surface = surface.value ?? undefined))
</script>

<template>
  <div class="globe">
    <div ref="container" class="cover canvas" />
    <div v-if="failure" class="cover failure">
      <UiNotice class="card" tone="danger" title="The map cannot be drawn">
        {{ failure }} Planning, exporting and flying work without it.
        <template #action><UiButton size="small" @click="start">Try again</UiButton></template>
      </UiNotice>
    </div>
    <template v-else-if="globe.scene">
      <div
        ref="surface"
        class="cover surface"
        :style="{ cursor: globe.placeRequest ? 'crosshair' : globe.tool?.cursor() }"
        role="application"
        aria-label="Map"
        :aria-description="GESTURE_HELP"
        tabindex="0"
        @contextmenu.prevent
        @pointerdown="pointed = true"
        @keydown="pointed = false"
        @blur="pointed = false"
        v-on="listeners"
      />
      <div class="cover markers">
        <GridLayer />
        <SiteLayer :project />
        <slot />
      </div>
      <Crosshair class="crosshair" :class="{ asked: globe.placeRequest, pointed }" :size="24" aria-hidden="true" />
      <MapBackdrop :terrain="project.site.terrain" />
      <ViewButtons v-model:going-to="goingTo" class="view-buttons" @fit="fit" />
      <GoTo v-if="goingTo" class="go-to" @close="goingTo = false" />
      <div class="key">
        <MapLegend :project :plan :marks />
        <WindArrow v-if="project.settings.wind.speedMps > 0" :wind="project.settings.wind" />
        <ScaleBar />
      </div>
      <PlacePrompt
        v-if="globe.placeRequest"
        :prompt="globe.placeRequest.prompt"
        @cancel="globe.placeRequest.answer()"
      />
    </template>
  </div>
</template>

<style scoped>
.globe,
.cover,
.canvas :deep(:is(.cesium-widget, canvas)) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  overflow: hidden;
}
.globe,
.failure {
  background: var(--ground);
  user-select: none;
}
.failure {
  display: grid;
  place-content: center;
  grid-template-columns: 460px;
}
.surface {
  cursor: grab;
  outline-offset: -2px;
  touch-action: none;
}
.surface:active {
  cursor: grabbing;
}
.crosshair {
  position: absolute;
  top: 50%;
  left: 50%;
  pointer-events: none;
  translate: -50% -50%;
}
.crosshair.pointed:not(.asked),
.surface:not(:focus-visible) ~ .crosshair:not(.asked) {
  display: none;
}
.markers {
  isolation: isolate;
  pointer-events: none;
}
.go-to {
  position: absolute;
  top: 12px;
  right: 60px;
}
.view-buttons {
  position: absolute;
  top: 12px;
  right: 12px;
}
.key {
  position: absolute;
  inset: auto 12px 10px;
  display: flex;
  align-items: flex-end;
  gap: 16px;
  pointer-events: none;
}
.key > :last-child {
  margin-left: auto;
}
</style>
