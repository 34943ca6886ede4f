import { InputError } from '../errors'
import { courseBetween, formatLatLon, type LatLon } from '../geo/earth'
import { LocalFrame } from '../geo/local-frame'
import type { Point } from '../geo/point'
import type { Ring, Segment } from '../geo/polygon'
import { selfCrossing } from '../geo/self-crossing'
import { crossingError } from '../project/outline-faults'
import type { Project } from '../project/project'
import { hasSurvey, keyPlaces, ringsOf, type Area } from '../project/site'
import { noFlyHoles } from '../project/zones'
import { layOutZones, type SceneZone } from './zones/lay-out-zones'

const MAX_RADIUS_M = 300_000
const MAX_LATITUDE = 85

/** A site in metres. */
export interface Scene {
  frame: LocalFrame
  radiusM: number
  /** Each field's outline, then its holes. */
  fields: { name: string; rings: Ring[] }[]
  strips: Segment[]
  noFly: SceneZone[]
  noLanding: SceneZone[]
  roads: Point[][]
  start?: Point
  end?: Point
  /** Where the UGVs of a part-flown survey stand. */
  ugvs?: Point[]
}

/** Zones beyond the aircraft's reach are left out. */
export function layOut(whole: Project, ugvs?: LatLon[]): Scene {
  const { site } = whole
  if (!hasSurvey(site)) throw new InputError('There is no field to survey.')
  const places = keyPlaces(site)
  const frame = LocalFrame.around(places)
  const radiusM = checkedRadius(frame, places)
  const project = (line: LatLon[]): Point[] => line.map(frame.toLocal)

  site.fields.forEach(checkOutlines)
  return {
    frame,
    radiusM,
    fields: site.fields.map((field) => ({ name: field.name, rings: ringsOf(field).map(project) })),
    strips: site.strips.map(({ ends: [a, b] }) => [frame.toLocal(a), frame.toLocal(b)]),
    noFly: layOutZones([...site.noFlyZones, ...noFlyHoles(site)], whole, frame),
    noLanding: layOutZones(site.noLandingZones, whole, frame),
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
    if (at) throw crossingError(area.name, index, frame.toLatLon(at))
  })
}
