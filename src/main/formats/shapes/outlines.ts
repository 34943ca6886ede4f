import { pairs } from '@shared/collections'
import { courseBetween, lineLengthM, ringAreaM2, samePlace, type LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { distance, nearestOnSegment, pathLength, type Point } from '@shared/geo/point'
import { crossing } from '@shared/geo/polygon'
import { selfCrossing } from '@shared/geo/self-crossing'

/** A walk round a field ends near its start: within this share of its length. */
const WALK_GAP = 0.1
/** With fewer vertices, an outline that crosses itself is likelier to have its corners out of order than to be a route. */
const LEAST_ROUTE_VERTICES = 6
/** A side that passes a vertex within this share of its length runs over it. */
const GRAZE = 0.01

/** The paths of one line that go round something, alone or end to end, and those that do not. */
export function loopsOf(all: LatLon[][]): { loops: LatLon[][]; open: LatLon[][] } {
  const paths = all.filter(({ length }) => length > 0)
  const open = paths.filter((path) => !isLoop([path]))
  const loops = paths.filter((path) => !open.includes(path))
  return open.length > 1 && isLoop(open) ? { loops: [...loops, open.flat()], open: [] } : { loops, open }
}

function isLoop(paths: LatLon[][]): boolean {
  let lengthM = 0
  let gapsM = 0
  for (const [index, path] of paths.entries()) {
    lengthM += lineLengthM(path)
    gapsM += courseBetween(path[path.length - 1], paths[(index + 1) % paths.length][0]).distanceM
  }
  const line = paths.flat()
  if (!(gapsM < WALK_GAP * lengthM) || openRing(line).length < 3) return false
  // A hairpin and a survey pattern end near their starts too, for their length.
  return gapsM === 0 || (gapsM < Math.sqrt(ringAreaM2(line)) / 2 && !closesAcrossItself(inMetres(line)))
}

/** Whether vertices in a row are plainly a way from one place to another, and not the corners of a field. */
export function isRoute(vertices: LatLon[]): boolean {
  if (vertices.length < 3) return false
  const path = inMetres(vertices)
  const gapM = distance(path[0], path[path.length - 1])
  const longestM = pairs(path).reduce((most, side) => Math.max(most, distance(...side)), 0)
  const directness = gapM / pathLength(path)
  const leadsAway = (directness > 0.5 && gapM > 2.2 * longestM) || (directness > 0.9 && gapM > 1.3 * longestM)
  return leadsAway || closesAcrossItself(path)
}

/** As with a survey pattern: the side that would close it crosses or runs over the others, time and again. */
function closesAcrossItself(path: Point[]): boolean {
  if (path.length < LEAST_ROUTE_VERTICES) return false
  const [first, last] = [path[0], path[path.length - 1]]
  const grazeM = GRAZE * distance(first, last)
  const isOnSide = (vertex: Point): boolean => distance(vertex, nearestOnSegment(vertex, last, first)) < grazeM
  const inner = pairs(path.slice(1, -1))
  const meetings = inner.filter(
    (side) => isOnSide(side[0]) !== isOnSide(side[1]) || crossing(last, first, side) !== undefined,
  )
  return meetings.length >= 2
}

/** Blank lines part a list into rings if each part is enough for one, and so does coming back to where one began. */
export function ringsOfList(blocks: LatLon[][]): LatLon[][] {
  return partsOfList(blocks, 3).flatMap((vertices) => {
    const rings: LatLon[][] = [[]]
    for (const vertex of vertices) {
      const ring = rings[rings.length - 1]
      if (ring.length >= 3 && samePlace(vertex, ring[0])) {
        ring.push(vertex)
        rings.push([])
      } else if (ring.length === 0 || !samePlace(vertex, ring[ring.length - 1])) ring.push(vertex)
    }
    return rings.filter(({ length }) => length > 0)
  })
}

/** Blank lines that would leave a part with too few vertices are only spacing. */
export function partsOfList(blocks: LatLon[][], leastVertices: number): LatLon[][] {
  return blocks.every(({ length }) => length >= leastVertices) ? blocks : [blocks.flat()]
}

export function openRing(path: LatLon[]): LatLon[] {
  return path.length > 1 && samePlace(path[0], path[path.length - 1]) ? path.slice(0, -1) : path
}

/** A place where the ring passes through itself. */
export function crossingOf(ring: LatLon[]): LatLon | undefined {
  const { toLocal, toLatLon } = new LocalFrame(ring[0])
  const place = selfCrossing(ring.map(toLocal))
  return place && toLatLon(place)
}

function inMetres(places: LatLon[]): Point[] {
  return places.map(new LocalFrame(places[0]).toLocal)
}
