import { area, pointInPolygon, PointInPolygonResult, type Path64 } from 'clipper2-ts'
import type { LatLon } from '@shared/geo/earth'
import { toDegreePlane } from '../degree-plane'
import { checkCount, MAX_RINGS_PER_POLYGON } from '../limits'

export interface Polygon {
  outline: LatLon[]
  holes: LatLon[][]
}

/** A hole may touch its outline, so no single vertex can say whether it is inside. */
const VOTERS = 5

/**
 * Sorts rings into outlines and holes by which lies within which. Writers get winding and order wrong too often to
 * go by those, and a "hole" outside its outline is a field.
 */
export function nestRings(rings: LatLon[][]): Polygon[] {
  if (rings.length < 2) return rings.map((outline) => ({ outline, holes: [] }))
  checkCount('rings in one polygon', rings.length, MAX_RINGS_PER_POLYGON)
  const flat = rings.map((ring) => toDegreePlane(ring, rings[0][0].lon))
  const sizes = flat.map((ring) => Math.abs(area(ring)))
  const largestFirst = [...rings.keys()].sort((a, b) => sizes[b] - sizes[a])
  const polygons = new Map<number, Polygon>()
  for (const [rank, ring] of largestFirst.entries()) {
    const parent = largestFirst
      .slice(0, rank)
      .reverse()
      .find((other) => encloses(flat[other], flat[ring]))
    const polygon = parent === undefined ? undefined : polygons.get(parent)
    if (polygon) polygon.holes.push(rings[ring])
    else polygons.set(ring, { outline: rings[ring], holes: [] })
  }
  return [...rings.keys()].flatMap((ring) => polygons.get(ring) ?? [])
}

function encloses(outer: Path64, inner: Path64): boolean {
  const count = Math.min(VOTERS, inner.length)
  const voters = Array.from({ length: count }, (_, index) => inner[Math.floor((index * inner.length) / count)])
  const votes = voters.map((vertex) => pointInPolygon(vertex, outer))
  const tally = (result: PointInPolygonResult): number => votes.filter((vote) => vote === result).length
  return tally(PointInPolygonResult.IsInside) >= Math.max(1, tally(PointInPolygonResult.IsOutside))
}
