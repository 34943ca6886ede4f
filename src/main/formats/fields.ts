import { InputError } from '@shared/errors'
import type { Area } from '@shared/project/site'
import { within, type InputFile } from './input'
import { counted, forFile, type ReadOptions, type Warn } from './read-options'
import { withoutRepeats } from './shapes/locate'
import { nestRings } from './shapes/nest-rings'
import { linesAsPolygons, openRing, ringsOfList } from './shapes/outlines'
import { nameOfInput, readShapes } from './shapes/read-shapes'
import type { Shape } from './shapes/shape'

const MAX_NAME_LENGTH = 120

export interface FieldOptions extends ReadOptions {
  /** What to call areas that the file does not name, before their number. */
  noun?: string
}

/** Fields or zones, from any vector format. There is at least one. */
export async function readFields(files: InputFile[], options: FieldOptions = {}): Promise<Area[]> {
  return fieldsOf(await readShapes(files, options), nameOfInput(files), options)
}

export function fieldsOf(shapes: Shape[], source: string, options: FieldOptions): Area[] {
  const { warn } = forFile(source, options)
  const areas = within(source, () => polygonsAmong(shapes, warn).flatMap((polygon) => areasOf(polygon, warn)))
  if (areas.length === 0) throw new InputError(`${source}: It holds no outline with three or more corners.`)
  return withDistinctNames(areas, options.noun ?? 'Field')
}

/** Lines and points stand in for polygons only in a file that has none. */
function polygonsAmong(shapes: Shape[], warn: Warn): Shape[] {
  const polygons = shapes.filter(({ kind }) => kind === 'polygon' || kind === 'list')
  const lines = shapes.filter(({ kind }) => kind === 'line')
  const points = shapes.filter(({ kind }) => kind === 'point').flatMap(({ paths }) => paths.flat())
  if (polygons.length === 0 && lines.length === 0 && points.length >= 3) {
    warn(`Joined its ${points.length} points, in their order, into one outline.`)
    return [{ kind: 'polygon', paths: [points] }]
  }
  if (points.length > 0) warn(`Left out ${counted(points.length, 'point')}.`)
  if (lines.length === 0) return polygons
  if (polygons.length > 0) {
    warn(`Left out ${counted(lines.length, 'line')}: beside polygons, lines are not read as outlines.`)
    return polygons
  }
  const loops = linesAsPolygons(lines, { mayLackSide: true })
  if (!loops) throw new InputError('It holds open lines and no polygons. If they are roads, import them as roads.')
  warn(`Read ${counted(lines.length, 'line')} as the edge of an area.`)
  return loops
}

function areasOf({ kind, name = '', paths }: Shape, warn: Warn): Area[] {
  const label = name
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
    .slice(0, MAX_NAME_LENGTH)
  const rings = (kind === 'list' ? paths.flatMap(ringsOfList) : paths).map((path) => openRing(withoutRepeats(path)))
  const sound = rings.filter(({ length }) => length >= 3)
  if (sound.length < Math.max(1, rings.length)) {
    warn(`Left out a ring${label && ` of "${label}"`} with fewer than three corners.`)
  }
  return nestRings(sound).map(({ outline, holes }) => ({
    name: label,
    outline,
    holes: holes.map((hole) => ({ outline: hole, noFly: false })),
  }))
}

function withDistinctNames(areas: Area[], noun: string): Area[] {
  const uses = new Map<string, number>()
  return areas.map((area, index) => {
    const name = area.name || `${noun} ${index + 1}`
    const use = (uses.get(name) ?? 0) + 1
    uses.set(name, use)
    return { ...area, name: use === 1 ? name : `${name} (${use})` }
  })
}
