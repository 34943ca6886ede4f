import { minBy } from '../../collections'
import { ahead, between, distance, headingOf, nearestOnSegment, type Point } from '../../geo/point'
import {
  boxOf,
  edgesOf,
  encloses,
  gapBetween,
  grownBox,
  ringOf,
  type Box,
  type Ring,
  type Segment,
} from '../../geo/polygon'
import { growSolid, Region } from '../../geo/region'
import { merged } from '../../geo/solid'
import type { Settings } from '../../project/settings'
import { surveyPattern } from '../../survey/camera'
import type { Scene } from '../scene'
import { Groups } from './groups'

/** The track runs this far outside the crop, and outside a zone's margin so that the aircraft may land along it. */
const HEADLAND_M = 2
const CROP_CLEARANCE_M = 0.5

/** Loops this near each other are always linked. */
const NEIGHBOUR_M = 300

interface Loop {
  ring: Ring
  box: Box
  centre: Point
}

/** Where a UGV is assumed to drive when no roads are known: round the fields and zones, and straight between them. */
export function assumedTrack(
  { fields, strips, noFly, start, end }: Scene,
  settings: Settings,
  zoneReachM: number,
): Point[][] {
  const { spacingM } = surveyPattern(settings)
  const outlines = [...fields.map(({ rings }) => rings[0]), ...strips.map((strip) => bandOf(strip, spacingM))]
  const crops = outlines.flatMap((outline) => merged([outline]))
  const crop = new Region(merged(crops))
  const isInCrop = (ring: Ring): boolean => {
    const around = ringOf(grownBox(boxOf(ring), zoneReachM))
    return (
      crop.contains(around[0]) &&
      !crop.crosses([...around, around[0]]) &&
      !crop.rings.some(([vertex]) => encloses(around, vertex))
    )
  }
  const zones = noFly.flatMap(({ standing, solid }) =>
    standing.kind === 'above' || solid.every(isInCrop) ? [] : solid,
  )
  const impassable = new Region(growSolid([...crops, ...zones], CROP_CLEARANCE_M))
  // A zone that lies to one side of the whole site is in the way of no drive.
  const site = boxOf([...outlines.flat(), ...[start, end].flatMap((place) => place ?? [])])
  const rings = growSolid([...crops, ...growSolid(zones, zoneReachM)], HEADLAND_M).filter(
    (ring) => gapBetween(site, boxOf(ring)) === 0,
  )
  const openPlaces = [start, end].flatMap((place) => (place && !impassable.contains(place) ? [[place]] : []))
  const loops = [...rings, ...openPlaces].map((ring): Loop => {
    const box = boxOf(ring)
    return { ring, box, centre: { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 } }
  })
  return [...rings.map((ring) => [...ring, ring[0]]), ...links(loops, impassable).map((link) => [...link])]
}

/** The ground that a single strip surveys. */
function bandOf([a, b]: Segment, widthM: number): Ring {
  const across = (end: Point, side: number): Point => ahead(end, headingOf(a, b) + Math.PI / 2, (side * widthM) / 2)
  return [across(a, -1), across(b, -1), across(b, 1), across(a, 1)]
}

/** Links between near loops, between loops with no other between them, and any more that joining them all takes. */
function links(loops: Loop[], impassable: Region): Segment[] {
  const candidates = loops.flatMap((loop, a) =>
    loops.slice(0, a).map((other, b) => ({ a, b, gapM: gapBetween(loop.box, other.box) })),
  )
  const groups = new Groups(loops.length)
  return candidates
    .sort((first, second) => first.gapM - second.gapM)
    .flatMap(({ a, b, gapM }) => {
      const isWanted = gapM < NEIGHBOUR_M || groups.leaderOf(a) !== groups.leaderOf(b) || faceEachOther(loops, a, b)
      if (!isWanted) return []
      const link = shortestLink(loops[a].ring, loops[b].ring)
      if (!impassable.clears(link)) return []
      groups.join(a, b)
      return [link]
    })
}

/** Gabriel's test: the circle that has the two centres as its diameter holds no other. */
function faceEachOther(loops: Loop[], a: number, b: number): boolean {
  const middle = between(loops[a].centre, loops[b].centre, 0.5)
  const radiusM = distance(middle, loops[a].centre)
  return loops.every(({ centre }, other) => other === a || other === b || distance(middle, centre) >= radiusM)
}

function shortestLink(a: Ring, b: Ring): Segment {
  const fromVertices = (ring: Ring, other: Ring): Segment[] => {
    const edges = edgesOf(other)
    return ring.map((vertex): Segment => {
      const edge = minBy(edges, ([from, to]) => distance(vertex, nearestOnSegment(vertex, from, to))) ?? edges[0]
      return [vertex, nearestOnSegment(vertex, ...edge)]
    })
  }
  const options = [...fromVertices(a, b), ...fromVertices(b, a)]
  return minBy(options, (link) => distance(...link)) ?? options[0]
}
