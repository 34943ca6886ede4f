import { courseBetween, lineLengthM, type LatLon } from '@shared/geo/earth'
import { isSamePlace } from './locate'
import type { Shape } from './shape'

/** A walk round a field ends near its start: within this share of its length. */
const WALK_GAP = 0.1
/** A lone line may also lack its whole last side. */
const MISSING_SIDE_GAP = 0.5

/** The lines as polygons if every one of them goes round something; if not they are roads, and this is undefined. */
export function linesAsPolygons(lines: Shape[], { mayLackSide }: { mayLackSide: boolean }): Shape[] | undefined {
  const maxGap = mayLackSide && lines.length === 1 ? MISSING_SIDE_GAP : WALK_GAP
  const polygons: Shape[] = []
  for (const { name, paths: all } of lines) {
    const paths = all.filter(({ length }) => length > 0)
    if (paths.every((path) => isLoop([path], WALK_GAP))) polygons.push({ kind: 'polygon', name, paths })
    else if (isLoop(paths, maxGap)) polygons.push({ kind: 'polygon', name, paths: [paths.flat()] })
    else return undefined
  }
  return polygons.length > 0 ? polygons : undefined
}

function isLoop(paths: LatLon[][], maxGap: number): boolean {
  let lengthM = 0
  let gapsM = 0
  for (const [index, path] of paths.entries()) {
    lengthM += lineLengthM(path)
    gapsM += courseBetween(path[path.length - 1], paths[(index + 1) % paths.length][0]).distanceM
  }
  return gapsM < maxGap * lengthM
}

/** A list of vertices goes on to another ring once it has come back to where one began. */
export function ringsOfList(vertices: LatLon[]): LatLon[][] {
  const rings: LatLon[][] = [[]]
  for (const vertex of vertices) {
    const ring = rings[rings.length - 1]
    if (ring.length >= 3 && isSamePlace(vertex, ring[0])) rings.push([])
    else ring.push(vertex)
  }
  return rings.filter(({ length }) => length > 0)
}

export function openRing(path: LatLon[]): LatLon[] {
  return path.length > 1 && isSamePlace(path[0], path[path.length - 1]) ? path.slice(0, -1) : path
}
