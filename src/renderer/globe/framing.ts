import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { keyPlaces } from '@shared/project/site'
import { watch } from 'vue'
import { abovePlanGround } from './ground'
import type { DrawnPoint } from './shapes'
import { useGlobe } from './store'
import { fitted, type Viewpoint } from './viewpoint'

/** A better plan that needs only this much more room, or less, is not worth moving the map for. */
const SLACK = 1.08

/** Keeps the whole job in view until the user moves the map. Returns the function that brings it back. */
export function useFraming(project: () => Project, plan: () => Plan | undefined): () => void {
  const globe = useGlobe()
  let framed: Viewpoint | undefined

  function fit(): void {
    globe.fit(placesOf(project(), plan()))
    framed = globe.viewpoint
  }

  function follow(): void {
    const { scene, viewpoint } = globe
    const places = placesOf(project(), plan())
    const moved = viewpoint.rangeM !== framed?.rangeM || viewpoint.centre.lat !== framed.centre.lat
    if (!scene || moved || places.length === 0) return
    const ratio = fitted(places, viewpoint, scene.size.value).rangeM / viewpoint.rangeM
    if (ratio > SLACK || ratio < 1 / SLACK) fit()
  }

  // By value: every edit brings a new copy of the same fields.
  watch([() => globe.scene, () => JSON.stringify(project().site.fields.map(({ outline }) => outline))], fit)
  watch([plan, project, () => globe.scene?.size.value, () => globe.viewpoint.tiltDeg === 0], follow)
  return fit
}

function placesOf({ site }: Project, plan?: Plan): DrawnPoint[] {
  const places = keyPlaces(site)
  if (!plan) return places
  const flown = plan.sorties.flatMap(({ legs }) => legs.flatMap(({ points }) => points))
  return [...places, ...plan.drives.flatMap(({ path }) => path), ...flown.map(abovePlanGround(plan, site.terrain))]
}
