import { z } from 'zod'
import type { LatLon } from '../geo/earth'
import type { Site } from './site'

export const shapeKindSchema = z.enum(['field', 'hole', 'noFlyZone', 'noLandingZone', 'road', 'strip', 'start', 'end'])
export type ShapeKind = z.infer<typeof shapeKindSchema>

/** Anything on the site that can be drawn. A hole has its field's `index`, and the start and the end have 0. */
export const shapeRefSchema = z.object({
  kind: shapeKindSchema,
  index: z.int().min(0),
  hole: z.int().min(0).optional(),
})
export type ShapeRef = z.infer<typeof shapeRefSchema>

interface Form {
  noun: string
  /** The last vertex joins the first. */
  closed: boolean
  leastVertices: number
  mostVertices: number
}

const RING = { closed: true, leastVertices: 3, mostVertices: Infinity }
const PLACE = { closed: false, leastVertices: 1, mostVertices: 1 }

export const FORMS: Record<ShapeKind, Form> = {
  field: { noun: 'field', ...RING },
  hole: { noun: 'hole', ...RING },
  noFlyZone: { noun: 'no-fly zone', ...RING },
  noLandingZone: { noun: 'no-landing zone', ...RING },
  road: { noun: 'road', closed: false, leastVertices: 2, mostVertices: Infinity },
  strip: { noun: 'strip', closed: false, leastVertices: 2, mostVertices: 2 },
  start: { noun: 'start', ...PLACE },
  end: { noun: 'end', ...PLACE },
}

/** The lists of the site whose shapes have names. */
export const NAMED_LISTS = {
  field: 'fields',
  noFlyZone: 'noFlyZones',
  noLandingZone: 'noLandingZones',
  strip: 'strips',
} as const

export function isNamed(kind: ShapeKind): kind is keyof typeof NAMED_LISTS {
  return kind in NAMED_LISTS
}

/** Undefined if the site has no such shape. */
export function verticesOf(site: Site, { kind, index, hole = 0 }: ShapeRef): LatLon[] | undefined {
  switch (kind) {
    case 'start':
    case 'end':
      return site[kind] && [site[kind]]
    case 'road':
      return site.roads.at(index)
    case 'strip':
      return site.strips.at(index)?.ends
    case 'hole':
      return site.fields.at(index)?.holes.at(hole)?.outline
    default:
      return site[NAMED_LISTS[kind]].at(index)?.outline
  }
}

export function nameOf(site: Site, { kind, index, hole = 0 }: ShapeRef): string {
  if (isNamed(kind)) return site[NAMED_LISTS[kind]][index].name
  if (kind === 'hole') return `Hole ${hole + 1} of ${site.fields[index].name}`
  return { road: `Road ${index + 1}`, start: 'Start', end: 'End' }[kind]
}

/** From the bottom of the map up. */
export function shapesOf(site: Site): ShapeRef[] {
  const all = (kind: ShapeKind, list: unknown[]): ShapeRef[] => list.map((_, index) => ({ kind, index }))
  return [
    ...all('field', site.fields),
    ...site.fields.flatMap(({ holes }, index) => holes.map((_, hole): ShapeRef => ({ kind: 'hole', index, hole }))),
    ...all('noLandingZone', site.noLandingZones),
    ...all('noFlyZone', site.noFlyZones),
    ...all('road', site.roads),
    ...all('strip', site.strips),
    ...(['end', 'start'] as const).flatMap((kind) => (site[kind] ? [{ kind, index: 0 }] : [])),
  ]
}

export function sameShape(a: ShapeRef, b?: ShapeRef): boolean {
  return a.kind === b?.kind && a.index === b.index && a.hole === b.hole
}
