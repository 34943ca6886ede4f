import type { LatLon } from '@shared/geo/earth'
import { defineStore } from 'pinia'
import { computed, shallowRef, watchSyncEffect } from 'vue'
import type { Globe } from './scene/globe'
import type { DrawnPoint } from './shapes'
import type { MapTool } from './tool'
import { fitted, limited, metresPerPixel as scaleAt, TILTED_DEG, type Viewpoint } from './viewpoint'

/** Near enough to draw a field, and far enough to see all of one. */
const SITE_RANGE_M = 3000

interface PlaceRequest {
  prompt: string
  answer(place?: LatLon): void
}

/** The one globe, for the panels and layers of every view. */
export const useGlobe = defineStore('globe', () => {
  /** Undefined while it cannot be drawn. */
  const scene = shallowRef<Globe>()
  const viewpoint = shallowRef<Viewpoint>({
    centre: { lat: 0, lon: 0 },
    rangeM: SITE_RANGE_M,
    headingDeg: 0,
    tiltDeg: TILTED_DEG,
  })
  const placeRequest = shallowRef<PlaceRequest>()
  const tool = shallowRef<MapTool>()
  /** The view is fitted to the job, and follows it, until the user moves it or takes hold of something. */
  const framed = shallowRef(false)
  /** The element that takes the map's keys. */
  const surface = shallowRef<HTMLElement>()
  const metresPerPixel = computed(() => (scene.value ? scaleAt(viewpoint.value.rangeM, scene.value.size.value) : 1))

  watchSyncEffect(() => scene.value?.look(viewpoint.value))

  function look(change: Partial<Viewpoint>): void {
    if (change.centre || change.rangeM) framed.value = false
    viewpoint.value = limited({ ...viewpoint.value, ...change })
  }

  function fit(places: readonly DrawnPoint[]): void {
    if (scene.value && places.length > 0) look(fitted(places, viewpoint.value, scene.value.size.value))
  }

  function goTo(centre: LatLon): void {
    look({ centre, rangeM: Math.min(viewpoint.value.rangeM, SITE_RANGE_M) })
  }

  function focus(): void {
    surface.value?.focus()
  }

  /** Asks for a click on the ground. Resolves to undefined if the user thinks better of it. */
  function pickPlace(prompt: string): Promise<LatLon | undefined> {
    placeRequest.value?.answer()
    focus()
    return new Promise((resolve) => {
      placeRequest.value = {
        prompt,
        answer(place) {
          placeRequest.value = undefined
          resolve(place)
        },
      }
    })
  }

  return { scene, viewpoint, placeRequest, tool, framed, surface, metresPerPixel, look, fit, goTo, focus, pickPlace }
})
