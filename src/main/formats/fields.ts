import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import { formatLatLon } from '@shared/geo/earth'
import { describeInnerFields, innerFields } from '@shared/project/inner-fields'
import type { Area } from '@shared/project/site'
import { listed } from '@shared/words'
import { within, type InputFile } from './input'
import { counted, forFile, type FileOptions, type ReadOptions, type Warn } from './read-options'
import { areasOfRings, withDistinctNames } from './shapes/areas'
import { withoutRepeats } from './shapes/locate'
import { crossingOf, isRoute, loopsOf, openRing, ringsOfList } from './shapes/outlines'
import { nameOfInput, readShapes } from './shapes/read-shapes'
import { labelOf, plainName, type Shape } from './shapes/shape'
import { ringRound } from './zones/curves'
import { hasRadius, radiusIn } from './zones/radius'

export interface FieldOptions extends ReadOptions {
  /** What to call areas that the file does not name, before their number. */
  noun?: string
}

/** The outlines of any vector format. There is at least one. */
export async function readFields(files: InputFile[], options: FieldOptions = {}): Promise<Area[]> {
  return fieldsOf(await readShapes(files, options), nameOfInput(files), options)
}

export function fieldsOf(shapes: Shape[], source: string, options: FieldOptions): Area[] {
  const own = forFile(source, options)
  const areas = within(source, () => polygonsAmong(shapes, own).flatMap((polygon) => areasOf(polygon, own)))
  if (areas.length === 0) throw new InputError(`${source}: It holds no outline with three or more corners.`)
  if (shapes.some(({ airspace }) => airspace)) own.warn('These are airspace zones, which are usually kept out of.')
  const fields = withDistinctNames(areas, options.noun ?? 'Field')
  warnOfCrossings(fields, own)
  return fields
}

/** Whether the shapes hold lines or routes, and nothing that is meant as an outline. */
export function areOpenLines(shapes: Shape[]): boolean {
  if (shapes.some(({ kind }) => kind === 'polygon')) return false
  return outlinesAmong(shapes).some(isOpen)
}

function polygonsAmong(shapes: Shape[], options: FileOptions): Shape[] {
  const { warn, closeLines } = options
  const outlines = outlinesAmong(shapes)
  const [points, lines] = (['point', 'line'] as const).map((wanted) => shapes.filter(({ kind }) => kind === wanted))
  const places = sumBy(points, ({ paths }) => paths.flat().length)
  if (points.length === shapes.length && points.some(({ attributes }) => hasRadius(attributes))) {
    return points.flatMap((point, index) => circlesOf(point, index, options))
  }
  const open = outlines.find(isOpen)
  if (open && !closeLines) {
    throw new InputError(
      `${labelOf(open.name, 'It')} is an open line or a route, not an outline. Import it as roads or as strips, unless it goes round a field. ` +
        'Then give --close-lines to join its ends.',
    )
  }
  if (points.length === shapes.length && places >= 3)
    warn(`Joined its ${places} points, in their order, into one outline.`)
  else if (places > 0) warn(`Left out ${counted(places, 'point')}${namesAmong(points)}.`)
  if (outlines.some(({ kind }) => kind === 'line'))
    warn(`Read ${counted(lines.length, 'line')} as the edge of an area.`)
  else if (lines.length > 0) {
    warn(
      `Left out ${counted(lines.length, 'line')}${namesAmong(lines)}: beside polygons, lines are not read as outlines.`,
    )
  }
  return outlines
}

/** Lines stand in for polygons only in a file that has none, and points only in a file of nothing else. */
function outlinesAmong(shapes: Shape[]): Shape[] {
  const polygons = shapes.filter(({ kind }) => kind === 'polygon' || kind === 'list')
  const lines = shapes.filter(({ kind }) => kind === 'line')
  if (polygons.length + lines.length > 0) return polygons.length > 0 ? polygons : lines
  return [{ kind: 'list', paths: [shapes.flatMap(({ paths }) => paths.flat())] }]
}

function isOpen({ kind, paths }: Shape): boolean {
  if (kind === 'line') return loopsOf(paths).open.length > 0
  return kind === 'list' && ringsOfList(paths).some(isRoute)
}

/** Such as the fields of centre pivots. */
function circlesOf({ name, paths, attributes }: Shape, index: number, { leaveOut }: FileOptions): Shape[] {
  const label = labelOf(name, `point ${index + 1}`)
  const radiusM = within(label, () => radiusIn(attributes))
  if (radiusM) return paths.flat().map((centre) => ({ kind: 'polygon', name, paths: [ringRound(centre, radiusM)] }))
  leaveOut(`${label}, with no radius`)
  return []
}

function areasOf(shape: Shape, { warn }: FileOptions): Area[] {
  const name = plainName(shape.name)
  const rings = ringsOf(shape).map((path) => openRing(withoutRepeats(path)))
  const sound = rings.filter(({ length }) => length >= 3)
  if (sound.length < Math.max(1, rings.length)) {
    warn(`Left out a ring${name && ` of "${name}"`} with fewer than three corners.`)
  }
  return areasOfRings(name, sound)
}

function ringsOf({ kind, paths }: Shape): Shape['paths'] {
  if (kind !== 'line') return kind === 'list' ? ringsOfList(paths) : paths
  const { loops, open } = loopsOf(paths)
  return open.length > 0 ? [...loops, open.flat()] : loops
}

function namesAmong(shapes: Shape[]): string {
  const names = shapes.flatMap(({ name }) => labelOf(name, '') || [])
  return names.length > 0 ? ` (${listed(names)})` : ''
}

function warnOfCrossings(fields: Area[], { warn }: FileOptions): void {
  const crossings = fields.flatMap(({ name, outline, holes }) => {
    const place = [outline, ...holes.map((hole) => hole.outline)].map(crossingOf).find(Boolean)
    return place ? `"${name}" at ${formatLatLon(place)}` : []
  })
  if (crossings.length === 0) return
  warn(`An outline crosses itself: ${listed(crossings)}. Its area is wrong until its corners are put in order.`)
}

/** For the command line. The app has a notice of its own, with a button. */
export function warnOfInnerFields(fields: Area[], warn: Warn): void {
  for (const group of innerFields(fields)) {
    const advice = group.mayBeHoles ? ' To leave out a pond or a yard, make it a hole with --inner-as-holes.' : ''
    warn(describeInnerFields(fields, group) + advice)
  }
}
