import { sumBy } from '../collections'
import { InputError } from '../errors'
import { formatLatLon, lineLengthM, type LatLon } from '../geo/earth'
import { LocalFrame } from '../geo/local-frame'
import { distance, pathLength } from '../geo/point'
import { edgesOf, side, type Ring } from '../geo/polygon'
import { Region } from '../geo/region'
import { FORMS, type ShapeKind } from './shapes'
import type { Area } from './site'

const LEAST_M = 1
/** A hole that only touches the outline is still inside. */
const TOUCH_M = 0.01

/** Why these vertices make no such shape. An outline that crosses itself passes: it may be on its way to a sound one. */
export function outlineFault(kind: ShapeKind, vertices: LatLon[]): string | undefined {
  const { noun, closed, leastVertices, mostVertices } = FORMS[kind]
  if (vertices.length < leastVertices) return `A ${noun} needs at least ${leastVertices} points.`
  if (vertices.length > mostVertices) return `A ${noun} has at most ${mostVertices} points.`
  if (closed && isSliver(vertices.map(new LocalFrame(vertices[0]).toLocal))) return `This ${noun} would have no area.`
  if (vertices.length > 1 && lineLengthM(vertices) < LEAST_M) return `This ${noun} would have no length.`
  return undefined
}

/** A field's area and strips are right only if its holes lie inside it, and apart. */
export function holeFault({ name, outline, holes }: Area): string | undefined {
  if (holes.length === 0) return undefined
  const { toLocal } = new LocalFrame(outline[0])
  const field = new Region([outline.map(toLocal)])
  const rings = holes.map((hole) => hole.outline.map(toLocal))
  const outsideM = (ring: Ring): number =>
    sumBy(
      edgesOf(ring).flatMap((edge) => field.partsOutside(edge)),
      pathLength,
    )
  if (rings.some((ring) => outsideM(ring) > TOUCH_M))
    return `A hole would lie outside "${name}". Move or delete the hole first.`
  const overlap = rings.some((ring, index) => new Region(rings.slice(0, index)).overlaps(ring))
  return overlap ? `Two holes of "${name}" would overlap.` : undefined
}

/** `ring` is 0 for an area's outline, and counts its holes from 1. */
export function crossingError(name: string, ring: number, at: LatLon): InputError {
  const part = ring === 0 ? 'The outline' : `Hole ${ring}`
  return new InputError(
    `${part} of "${name}" crosses itself at ${formatLatLon(at)}. Reorder or move its vertices there.`,
  )
}

function isSliver(ring: Ring): boolean {
  const [first] = ring
  const far = ring.reduce((a, b) => (distance(first, b) > distance(first, a) ? b : a))
  return ring.every((vertex) => Math.abs(side(first, far, vertex)) <= TOUCH_M * distance(first, far))
}
