import type { LatLon } from '@shared/geo/earth'
import { defineStore } from 'pinia'
import { shallowRef, watchSyncEffect } from 'vue'
import type { Globe } from './scene/globe'
import type { DrawnPoint } from './shapes'
import { fitted, limited, TILTED_DEG, type Viewpoint } from './viewpoint'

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
    rangeM: 3000,
    headingDeg: 0,
    tiltDeg: TILTED_DEG,
  })
  const placeRequest = shallowRef<PlaceRequest>()

  watchSyncEffect(() => scene.value?.look(viewpoint.value))

  function look(change: Partial<Viewpoint>): void {
    viewpoint.value = limited({ ...viewpoint.value, ...change })
  }

  function fit(places: readonly DrawnPoint[]): void {
    if (scene.value && places.length > 0) look(fitted(places, viewpoint.value, scene.value.size.value))
  }

  /** Asks for a click on the ground. Resolves to undefined if the user thinks better of it. */
  function pickPlace(prompt: string): Promise<LatLon | undefined> {
    placeRequest.value?.answer()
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

  return { scene, viewpoint, placeRequest, look, fit, pickPlace }
})
