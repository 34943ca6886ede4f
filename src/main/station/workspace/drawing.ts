import { InputError } from '@shared/errors'
import { samePlace, type LatLon } from '@shared/geo/earth'
import { holeFault, outlineFault } from '@shared/project/outline-faults'
import { FORMS, isNamed, NAMED_LISTS, type ShapeKind, type ShapeRef } from '@shared/project/shapes'
import type { Area, Site } from '@shared/project/site'

// Each returns a new site that shares what did not change with the old one, so that a long history stays small.

export function drawn(site: Site, kind: ShapeKind, vertices: LatLon[]): Site {
  refuse(outlineFault(kind, vertices))
  switch (kind) {
    case 'start':
    case 'end':
      return { ...site, [kind]: vertices[0] }
    case 'road':
      return { ...site, roads: [...site.roads, vertices] }
    case 'strip':
      return {
        ...site,
        strips: [...site.strips, { name: freeName(kind, site.strips), ends: [vertices[0], vertices[1]] }],
      }
    case 'hole': {
      const hole = { outline: vertices, noFly: false }
      const index = site.fields.findIndex((field) => !holeFault({ ...field, holes: [hole] }))
      if (index < 0) throw new InputError('A hole must lie inside one field. For ground outside, draw a no-fly zone.')
      return withField(site, index, { holes: [...site.fields[index].holes, hole] })
    }
    default: {
      const areas = site[NAMED_LISTS[kind]]
      return { ...site, [NAMED_LISTS[kind]]: [...areas, { name: freeName(kind, areas), outline: vertices, holes: [] }] }
    }
  }
}

export function reshaped(site: Site, shape: ShapeRef, vertices: LatLon[]): Site {
  const { kind, index } = shape
  refuse(outlineFault(kind, vertices))
  switch (kind) {
    case 'start':
    case 'end':
      return { ...site, [kind]: vertices[0] }
    case 'road':
      return { ...site, roads: withRoad(site.roads, index, vertices) }
    case 'strip':
      return { ...site, strips: changedAt(site.strips, index, { ends: [vertices[0], vertices[1]] }) }
    case 'hole':
      return withHole(site, shape, { outline: vertices })
    case 'field':
      return withField(site, index, { outline: vertices })
    default:
      return { ...site, [NAMED_LISTS[kind]]: changedAt(site[NAMED_LISTS[kind]], index, { outline: vertices }) }
  }
}

export function renamed(site: Site, { kind, index }: ShapeRef, name: string): Site {
  if (!isNamed(kind)) throw new InputError(`A ${FORMS[kind].noun} has no name.`)
  return { ...site, [NAMED_LISTS[kind]]: changedAt<{ name: string }>(site[NAMED_LISTS[kind]], index, { name }) }
}

export function removed(site: Site, { kind, index, hole = 0 }: ShapeRef): Site {
  if (kind === 'start' || kind === 'end') return { ...site, [kind]: undefined }
  if (kind === 'hole') return withField(site, index, { holes: without(site.fields[index].holes, hole) })
  const list = kind === 'road' ? 'roads' : NAMED_LISTS[kind]
  return { ...site, [list]: without<unknown>(site[list], index) }
}

export function withHole(site: Site, { index, hole = 0 }: ShapeRef, change: Partial<Area['holes'][number]>): Site {
  return withField(site, index, { holes: changedAt(site.fields[index].holes, hole, change) })
}

/** A fault that the field already had, as an imported one may, must not stand in the way of mending it. */
function withField(site: Site, index: number, change: Partial<Area>): Site {
  const fields = changedAt(site.fields, index, change)
  const fault = holeFault(fields[index])
  if (fault && !holeFault(site.fields[index])) refuse(fault)
  return { ...site, fields }
}

/** Moving a junction moves it in every road that meets there, so that they stay joined. */
function withRoad(roads: LatLon[][], index: number, vertices: LatLon[]): LatLon[][] {
  const before = roads[index]
  const moved =
    before.length === vertices.length ? before.findIndex((at, vertex) => !samePlace(at, vertices[vertex])) : -1
  const follow = (at: LatLon): LatLon => (moved >= 0 && samePlace(at, before[moved]) ? vertices[moved] : at)
  return roads.map((road, each) => {
    const line = each === index ? vertices : road
    return line.some((at) => follow(at) !== at) ? line.map(follow) : line
  })
}

function freeName(kind: ShapeKind, others: { name: string }[]): string {
  const { noun } = FORMS[kind]
  const taken = new Set(others.map(({ name }) => name))
  for (let number = others.length + 1; ; number++) {
    const name = `${noun[0].toUpperCase()}${noun.slice(1)} ${number}`
    if (!taken.has(name)) return name
  }
}

function changedAt<T>(list: T[], index: number, change: Partial<T>): T[] {
  return list.map((item, each) => (each === index ? { ...item, ...change } : item))
}

function without<T>(list: T[], index: number): T[] {
  return list.filter((_, each) => each !== index)
}

function refuse(fault: string | undefined): void {
  if (fault) throw new InputError(fault)
}
