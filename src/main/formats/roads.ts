import { InputError } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import type { InputFile } from './input'
import { counted, warnOnConsole, type ReadOptions } from './read-options'
import { partsOfList } from './shapes/outlines'
import { nameOfInput, readShapes } from './shapes/read-shapes'
import type { Shape } from './shapes/shape'

/** The lines of any vector format. There is at least one. */
export async function readRoads(files: InputFile[], options: ReadOptions = {}): Promise<LatLon[][]> {
  return roadsOf(await readShapes(files, options), nameOfInput(files), options)
}

export function roadsOf(shapes: Shape[], source: string, { warn = warnOnConsole }: ReadOptions): LatLon[][] {
  const lines = shapes.filter(({ kind }) => kind === 'line' || kind === 'list')
  const roads = lines
    .flatMap(({ kind, paths }) => (kind === 'list' ? partsOfList(paths, 2) : paths))
    .filter(({ length }) => length >= 2)
  if (roads.length === 0) throw new InputError(`${source}: It holds no lines that a ground vehicle could drive.`)
  const polygons = shapes.filter(({ kind }) => kind === 'polygon').length
  if (polygons > 0) warn(`${source}: Left out ${counted(polygons, 'polygon')}: only lines are read as roads.`)
  return roads
}
