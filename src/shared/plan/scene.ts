import { InputError } from '../errors'
import { courseBetween, formatLatLon, type LatLon } from '../geo/earth'
import { LocalFrame } from '../geo/local-frame'
import type { Point } from '../geo/point'
import { boxOf, gapBetween, type Ring, type Segment } from '../geo/polygon'
import { selfCrossing } from '../geo/self-crossing'
import type { Project } from '../project/project'
import { hasSurvey, keyPlaces, type Area } from '../project/site'
import { avoidedZones, noLandingZones, reachM } from '../project/zones'

const MAX_RADIUS_M = 300_000
const MAX_LATITUDE = 85

/** A site in metres. */
export interface Scene {
  frame: LocalFrame
  radiusM: number
  /** Each field's outline, then its holes. */
  fields: { name: string; rings: Ring[] }[]
  strips: Segment[]
  noFly: Ring[]
  noLanding: Ring[]
  roads: Point[][]
  start?: Point
  end?: Point
  /** Where the UGVs of a part-flown survey stand. */
  ugvs?: Point[]
}

/** Zones beyond the aircraft's reach are left out. */
export function layOut(whole: Project, ugvs?: LatLon[]): Scene {
  const { site, settings } = whole
  if (!hasSurvey(site)) throw new InputError('There is no field to survey.')
  const places = keyPlaces(site)
  const frame = LocalFrame.around(places)
  const radiusM = checkedRadius(frame, places)
  const project = (line: LatLon[]): Point[] => line.map(frame.toLocal)
  const box = boxOf(project(places))
  const withinReach = (ring: Ring): boolean => gapBetween(box, boxOf(ring)) <= reachM(settings)

  for (const area of [...site.fields, ...site.noFlyZones, ...site.noLandingZones]) checkOutlines(area)
  return {
    frame,
    radiusM,
    fields: site.fields.map((field) => ({ name: field.name, rings: ringsOf(field).map(project) })),
    strips: site.strips.map(({ ends: [a, b] }) => [frame.toLocal(a), frame.toLocal(b)]),
    noFly: avoidedZones(whole)
      .map(({ outline }) => outline)
      .map(project)
      .filter(withinReach),
    noLanding: noLandingZones(whole)
      .map(({ outline }) => project(outline))
      .filter(withinReach),
    roads: site.roads.map(project),
    start: site.start && frame.toLocal(site.start),
    end: site.end && frame.toLocal(site.end),
    ugvs: ugvs && project(ugvs),
  }
}

/** For messages. */
export function placeName({ frame }: Scene, point: Point): string {
  return formatLatLon(frame.toLatLon(point))
}

function ringsOf({ outline, holes }: Area): LatLon[][] {
  return [outline, ...holes.map((hole) => hole.outline)]
}

function checkedRadius(frame: LocalFrame, places: LatLon[]): number {
  let radiusM = 0
  for (const place of places) {
    radiusM = Math.max(radiusM, courseBetween(frame.origin, place).distanceM)
    if (Math.abs(place.lat) > MAX_LATITUDE) {
      throw new InputError(`${formatLatLon(place)} is beyond the limit of ${MAX_LATITUDE}° of latitude.`)
    }
    if (radiusM > MAX_RADIUS_M) {
      throw new InputError(
        `${formatLatLon(place)} is ${Math.round(radiusM / 1000)} km from the middle of the site, and the limit is ` +
          `${MAX_RADIUS_M / 1000} km. Plan distant fields as separate projects.`,
      )
    }
  }
  return radiusM
}

function checkOutlines(area: Area): void {
  const frame = new LocalFrame(area.outline[0])
  ringsOf(area).forEach((ring, index) => {
    const at = selfCrossing(ring.map(frame.toLocal))
    if (!at) return
    const part = index === 0 ? 'The outline' : `Hole ${index}`
    throw new InputError(
      `${part} of "${area.name}" crosses itself at ${formatLatLon(frame.toLatLon(at))}. Reorder or move its vertices there.`,
    )
  })
}
