import FlatQueue from 'flatqueue'
import { between, type Point } from '../../geo/point'
import { encloses, side } from '../../geo/polygon'
import { segmentsCross } from './shapes'

/** A vertex in a ring that is linked both ways. */
class Corner {
  previous: Corner = this
  next: Corner = this
  removed = false
  constructor(public point: Point) {}
}

/** The triangle that a ring gains by losing a vertex. Its middle point is the apex, or the dent that it fills. */
interface Patch {
  triangle: [Point, Point, Point]
  fillsDent: boolean
  area: number
}

/**
 * Takes up to `surplus` vertices from anticlockwise rings, least added area first. A ring only ever grows, so it
 * still holds what it held, and it grows only by triangles that `allowed` accepts.
 */
export function simplifyOutwards(
  rings: readonly (readonly Point[])[],
  surplus: number,
  allowed: (triangle: Point[]) => boolean,
): Point[][] {
  const corners = rings.map(link)
  const queue = new FlatQueue<{ corner: Corner; area: number }>()
  const offer = (corner: Corner): void => {
    const patch = patchAt(corner)
    if (patch) queue.push({ corner, area: patch.area }, patch.area)
  }
  corners.flat().forEach(offer)

  while (surplus > 0) {
    const entry = queue.pop()
    if (!entry) break
    const { corner, area } = entry
    const patch = corner.removed ? undefined : patchAt(corner)
    if (patch?.area !== area || !allowed(patch.triangle) || meetsOwnRing(corner, patch)) continue
    if (!patch.fillsDent) corner.next.point = patch.triangle[1]
    const { previous, next } = corner
    previous.next = next
    next.previous = previous
    corner.removed = true
    surplus--
    for (const neighbour of [previous.previous, previous, next, next.next]) offer(neighbour)
  }
  return corners.map((ring) => ring.filter(({ removed }) => !removed).map(({ point }) => point))
}

function link(points: readonly Point[]): Corner[] {
  const corners = points.map((point) => new Corner(point))
  corners.forEach((corner, index) => {
    corner.next = corners[(index + 1) % corners.length]
    corner.next.previous = corner
  })
  return corners
}

/** A dent is filled. Otherwise the edge that starts here goes, and the edges on either side run on until they meet. */
function patchAt({ previous, point: b, next }: Corner): Patch | undefined {
  if (next.next === previous) return undefined
  const [a, c, d] = [previous.point, next.point, next.next.point]
  const turn = side(a, b, c)
  if (turn <= 0) return { triangle: [a, b, c], fillsDent: true, area: -turn / 2 }
  const beyond = side(c, d, b) / (side(c, d, a) - side(c, d, b))
  if (side(b, c, d) <= 0 || !(beyond > 0 && beyond < Infinity)) return undefined
  const apex = between(a, b, 1 + beyond)
  return { triangle: [b, apex, c], fillsDent: false, area: Math.abs(side(b, apex, c)) / 2 }
}

function meetsOwnRing(corner: Corner, { triangle, fillsDent }: Patch): boolean {
  const [a, b, c] = triangle
  const end = fillsDent ? corner.previous : corner
  for (let other = corner.next.next; other !== end; other = other.next) {
    const [from, to] = [other.point, other.next.point]
    if (encloses(triangle, from) || segmentsCross(a, b, from, to) || segmentsCross(b, c, from, to)) return true
  }
  return false
}
