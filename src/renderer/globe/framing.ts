import { formatLatLon, type LatLon } from '@shared/geo/earth'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { keyPlaces } from '@shared/project/site'
import { watch } from 'vue'
import { abovePlanGround } from './ground'
import type { DrawnPoint } from './shapes'
import { useGlobe } from './store'
import { fitted, inWindow } from './viewpoint'

/** A better plan that needs only this much more room, or less, is not worth moving the map for. */
const SLACK = 1.08

const WHOLE_EARTH = { centre: { lat: 25, lon: 0 }, rangeM: 4e7, tiltDeg: 0 }

interface Subject {
  project: Project
  plan?: Plan
  opened: number
  /** To be kept in view too. */
  places?: DrawnPoint[]
}

/** Keeps the whole job in view until the user moves the map or draws. Returns the function that brings it back. */
export function useFraming(subject: Subject): () => void {
  const globe = useGlobe()

  function fit(): void {
    const places = placesOf(subject)
    if (places.length === 0) return
    globe.fit(places)
    globe.framed = true
  }

  function follow(): void {
    const { scene, viewpoint, framed } = globe
    if (!scene || !framed) return
    const places = placesOf(subject)
    if (places.length === 0) return
    const ratio = fitted(places, viewpoint, scene.size.value).rangeM / viewpoint.rangeM
    if (ratio > SLACK || ratio < 1 / SLACK) fit()
  }

  /** An import or an undo must not happen out of sight. */
  function reveal(places: LatLon[], before: LatLon[]): void {
    const { scene } = globe
    const known = new Set(before.map(formatLatLon))
    const added = places.filter((place) => !known.has(formatLatLon(place)))
    if (scene && added.length > 0 && !added.some((place) => inWindow(scene.pixelOf(place), scene.size.value))) fit()
  }

  // A new project stays where the last one was, which is likelier to be right than the middle of the ocean.
  if (placesOf(subject).length === 0) globe.look(WHOLE_EARTH)
  watch([() => globe.scene, () => subject.opened], fit)
  watch(() => keyPlaces(subject.project.site), reveal)
  watch(
    [() => subject.plan, () => subject.project, () => globe.scene?.size.value, () => globe.viewpoint.tiltDeg === 0],
    follow,
  )
  return fit
}

function placesOf({ project: { site }, plan, places: more = [] }: Subject): DrawnPoint[] {
  const places = [...keyPlaces(site), ...more]
  if (!plan) return places
  const flown = plan.sorties.flatMap(({ legs }) => legs.flatMap(({ points }) => points))
  return [...places, ...plan.drives.flatMap(({ path }) => path), ...flown.map(abovePlanGround(plan, site.terrain))]
}
