import { pairs, sumBy } from '../../collections'
import { courseBetween, formatLatLon, type LatLon } from '../../geo/earth'
import type { Job } from '../job'
import type { Notice, Sortie } from '../plan'
import type { Landed } from '../schedule/rendezvous'
import { failsafeNotices } from './failsafe-notices'
import { fenceNotices } from './fence'
import { zoneNotices } from './zone-notices'

const warning = (code: string, text: string): Notice[] => [{ level: 'warning', code, text }]
const note = (code: string, text: string): Notice[] => [{ level: 'note', code, text }]
const rounded = (value: number): number => +value.toFixed(1)

/** What the pilot should know before flying a plan that keeps every rule, warnings first. */
export function noticesFor(job: Job, sorties: Sortie[], landings: Landed[]): Notice[] {
  const notices = [
    ...terrain(job, sorties),
    ...track(job, landings),
    ...job.groundNotices,
    ...camera(job, sorties),
    ...zoneNotices(job),
    ...fenceNotices(job.site, sorties),
    ...failsafeNotices(sorties),
    ...waits(landings),
  ]
  return warningsFirst(notices)
}

export function warningsFirst(notices: Notice[]): Notice[] {
  return [...notices].sort((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'))
}

function terrain({ relief, scene }: Job, sorties: Sortie[]): Notice[] {
  if (relief.isFlat) {
    return warning(
      'terrain-none',
      'There is no terrain, so the ground is taken as flat and clearance is unchecked. Heights are above each take-off point.',
    )
  }
  let gap: LatLon | undefined
  for (const { points } of sorties.flatMap(({ legs }) => legs)) {
    for (const [from, to] of pairs(points.map(scene.frame.toLocal))) gap ??= relief.gapAlong(from, to)
  }
  if (!gap) return []
  return warning(
    'terrain-missing',
    `The terrain has no heights for part of the flight, as at ${formatLatLon(gap)}. ` +
      'The nearest known height is used there, and clearance is unchecked.',
  )
}

function track({ scene, settings }: Job, landings: Landed[]): Notice[] {
  if (settings.ugv.kind === 'base') {
    const base = formatLatLon(scene.frame.toLatLon(landings[0].spot))
    return scene.start || scene.end ? [] : note('base-chosen', `The base is placed at ${base}. Set a start to move it.`)
  }
  const assumed =
    'There are no roads, so the track is assumed: along field edges and straight between fields. Check that it can be driven.'
  const shared = 'The UGVs may share a road or a spot. Their routes are not kept apart, so see that they can pass.'
  return [
    ...(scene.roads.length === 0 ? warning('track-assumed', assumed) : []),
    ...(landings.some(({ ugv }) => ugv > 0) ? warning('ugvs-share-roads', shared) : []),
  ]
}

function camera({ pattern, settings }: Job, sorties: Sortie[]): Notice[] {
  const passes = sorties.flatMap(({ legs }) => legs.filter(({ kind }) => kind === 'pass'))
  const fastestMps = passes
    .flatMap(({ points }) => pairs(points))
    .filter(([from, to]) => to.timeS - from.timeS > 0.01)
    .reduce((fastest, [from, to]) => Math.max(fastest, courseBetween(from, to).distanceM / (to.timeS - from.timeS)), 0)
  const { triggerDistanceM, spacingM, swathM } = pattern
  const { minIntervalS } = settings.camera
  const intervalS = triggerDistanceM / fastestMps
  const tooSlow =
    `The camera cannot keep up: at ${rounded(fastestMps)} m/s over the ground a photo is due every ` +
    `${intervalS.toFixed(2)} s, and it needs ${minIntervalS} s. Keep under ` +
    `${Math.floor((10 * triggerDistanceM) / minIntervalS) / 10} m/s, fly higher, or lower the front overlap.`
  const gaps = `Strips are ${rounded(spacingM)} m apart but photos are ${rounded(swathM)} m wide, so ground between them is missed.`
  return [
    ...(intervalS < 0.999 * minIntervalS ? warning('camera-too-slow', tooSlow) : []),
    ...(spacingM > swathM ? warning('photos-leave-gaps', gaps) : []),
  ]
}

function waits(landings: Landed[]): Notice[] {
  const hoverS = sumBy(landings, ({ sortie }) => sortie.hoverS)
  if (hoverS < 1) return []
  return note(
    'hovers-for-ugv',
    `The aircraft hovers ${Math.round(hoverS)} s in all while a UGV arrives. The battery allows for it.`,
  )
}
