import { minBy, remember, sumBy } from '../collections'
import { LocalFrame } from '../geo/local-frame'
import { pathLength } from '../geo/point'
import { boxOf, edgesOf, indexSegments, signedArea, type Box, type Ring, type Segment } from '../geo/polygon'
import { grow, Region } from '../geo/region'
import { namesOf } from './names'
import type { Area, Site } from './site'

/** More than this many are not a farm's ponds and yards. */
const MOST_HOLES = 20
/** Holes leave at least this share of their field. */
const LEAST_LEFT = 0.5
/** A polygon that is larger than this share of another is a second copy of it. */
const COPY = 0.95
/** An inner polygon may have been snapped to the outline, and stray this far over it. */
const SNAP_M = 0.05
/** Polygons that come within twice this of one another are parts of one thing. */
const APART_M = 0.5

/** The fields that lie wholly on the ground of another, by their indices. */
export interface InnerFields {
  outer: number
  inner: number[]
  /** They are few and apart, as ponds and yards are, and as a tractor's swaths or a field's plots are not. */
  mayBeHoles: boolean
}

export function innerFields(fields: Area[]): InnerFields[] {
  if (fields.length < 2) return []
  const { toLocal } = new LocalFrame(fields[0].outline[0])
  const outlines = fields.map(({ outline }) => outline.map(toLocal))
  const sizes = outlines.map((ring) => Math.abs(signedArea(ring)))
  const boxes = outlines.map(boxOf)
  const near = indexSegments(boxes.map(diagonalOf))
  const grounds = new Map<number, Region>()
  const groundOf = (field: number): Region =>
    remember(grounds, field, () => {
      const holes = fields[field].holes.flatMap(({ outline }) => grow([outline.map(toLocal)], -SNAP_M))
      return new Region([...grow([outlines[field]], SNAP_M), ...holes])
    })

  const byOuter = new Map<number, number[]>()
  for (const [field, outline] of outlines.entries()) {
    const round = near(boxes[field]).filter(
      (other) =>
        sizes[field] < COPY * sizes[other] && holds(boxes[other], boxes[field]) && covers(groundOf(other), outline),
    )
    const outer = minBy(round, (other) => sizes[other])
    if (outer !== undefined) remember(byOuter, outer, () => []).push(field)
  }
  return [...byOuter].map(([outer, inner]) => {
    const isFew = inner.length <= MOST_HOLES && sumBy(inner, (field) => sizes[field]) < (1 - LEAST_LEFT) * sizes[outer]
    return {
      outer,
      inner,
      mayBeHoles:
        inner.length === 1 || (isFew && (inner.length === 2 || areApart(inner.map((field) => outlines[field])))),
    }
  })
}

export function describeInnerFields(fields: Area[], { outer, inner, mayBeHoles }: InnerFields): string {
  const names = namesOf(inner.map((index) => fields[index]))
  const [lie, are] = inner.length === 1 ? ['lies', 'is'] : ['lie', 'are']
  const fact = `${names} ${lie} inside "${fields[outer].name}", and ${are} surveyed with it.`
  return mayBeHoles ? fact : `${fact} They are parts of it, like a tractor's swaths, and not holes.`
}

/** Every inner field that may be a hole becomes one. What lies inside such a hole stays a field, as an island. */
export function withInnerFieldsAsHoles(site: Site): Site {
  const groups = innerFields(site.fields).filter(({ mayBeHoles }) => mayBeHoles)
  const outermost = groups.filter(({ outer }) => !groups.some(({ inner }) => inner.includes(outer)))
  return withHolesOf(site, outermost)
}

/** An inner field's own holes were not surveyed with it, and so are the outer field's ground: they become islands. */
export function withHolesOf(site: Site, groups: Pick<InnerFields, 'outer' | 'inner'>[]): Site {
  const fields = site.fields.flatMap((field, index): Area[] => {
    if (groups.some(({ inner }) => inner.includes(index))) {
      return field.holes.map(({ outline }, hole) => ({
        name: `Island ${hole + 1} in ${field.name}`,
        outline,
        holes: [],
      }))
    }
    const inner = groups.find(({ outer }) => outer === index)?.inner ?? []
    const holes = inner.map((each) => ({ outline: site.fields[each].outline, noFly: false }))
    return [holes.length > 0 ? { ...field, holes: [...field.holes, ...holes] } : field]
  })
  return { ...site, fields }
}

function diagonalOf({ minX, minY, maxX, maxY }: Box): Segment {
  return [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ]
}

function holds(outer: Box, inner: Box): boolean {
  const overM = Math.max(
    outer.minX - inner.minX,
    outer.minY - inner.minY,
    inner.maxX - outer.maxX,
    inner.maxY - outer.maxY,
  )
  return overM <= SNAP_M
}

/** A ring that goes round one of the ground's holes is not wholly on it. */
function covers(ground: Region, ring: Ring): boolean {
  const inside = new Region([ring])
  if (edgesOf(ring).some((edge) => ground.partsOutside(edge).some((part) => pathLength(part) > 0))) return false
  return !ground.rings.some(([vertex]) => inside.contains(vertex))
}

function areApart(rings: Ring[]): boolean {
  return grow(rings, APART_M).filter((ring) => signedArea(ring) > 0).length === rings.length
}
