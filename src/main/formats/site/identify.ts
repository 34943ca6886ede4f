import { InputError } from '@shared/errors'
import type { Instance } from '@shared/tour/instance'
import { listed } from '@shared/words'
import { unpack } from '../archive'
import { areOpenLines } from '../fields'
import { extensionOf, within, type InputFile } from '../input'
import { storedMissionIn } from '../missions/mission-file'
import type { StoredMission } from '../missions/stored-mission'
import { refuseLog } from '../other-kinds'
import { isProjectFile } from '../project-file'
import type { FileOptions, ReadOptions } from '../read-options'
import { readShapes } from '../shapes/read-shapes'
import { labelOf, type Shape } from '../shapes/shape'
import { isTerrainFile } from '../terrain/rasters'
import { isZone } from '../zones/zones'
import { instanceIn } from './strips'

export type Content =
  | { kind: 'project'; file: InputFile }
  | { kind: 'mission'; file: InputFile; stored: StoredMission }
  | { kind: 'instance'; instance: Instance }
  | { kind: 'terrain' | 'shapes' }

/** Which reader the files are for, told by their content. */
export function contentOf(input: InputFile[]): Content {
  const files = unpack(input)
  // A KMZ may lay a TIFF over the ground.
  const hasKml = files.some(({ name }) => extensionOf(name) === '.kml')
  if (files.some(isTerrainFile) && !hasKml) return { kind: 'terrain' }
  if (files.length !== 1) return { kind: 'shapes' }
  const [file] = files
  if (isProjectFile(file)) return { kind: 'project', file }
  within(file.name, () => refuseLog(file))
  const stored = storedMissionIn(file)
  if (stored) return { kind: 'mission', file, stored }
  const instance = instanceIn(file)
  return instance ? { kind: 'instance', instance } : { kind: 'shapes' }
}

/** What files are for, when the user has not said: whatever can be surveyed makes a project. */
export async function useOf(
  files: InputFile[],
  options: ReadOptions,
): Promise<'project' | 'roads' | 'noFlyZones' | 'fence' | 'terrain'> {
  if (files.some(isProjectFile)) return 'project'
  const content = contentOf(files)
  const shapesIn = (some: InputFile[]): Promise<Shape[]> => readShapes(some, { ...options, warn: () => undefined })
  if (content.kind === 'terrain') {
    const others = unpack(files).filter((file) => !isTerrainFile(file))
    if ((await shapesIn(others).catch(() => [])).length === 0) return 'terrain'
    throw new InputError('These are both shapes and a raster. Open the shapes first, and then the terrain or the map.')
  }
  if (content.kind === 'mission')
    return content.stored.mission.items.length === 0 && !content.stored.surveys ? 'fence' : 'project'
  if (content.kind !== 'shapes') return 'project'
  return ({ fields: 'project', roads: 'roads', zones: 'noFlyZones' } as const)[
    kindOfShapes(await shapesIn(files), options)
  ]
}

export function kindOfShapes(shapes: Shape[], { closeLines }: ReadOptions): 'fields' | 'roads' | 'zones' {
  if (areZones(shapes)) return 'zones'
  return !closeLines && areOpenLines(shapes) && shapes.some(({ kind }) => kind !== 'point') ? 'roads' : 'fields'
}

/** Airspace and circles, with no outline of anything else. */
function areZones(shapes: Shape[]): boolean {
  const isOutline = ({ kind, rowNames }: Shape): boolean => kind !== 'point' && !rowNames
  return shapes.some(isZone) && shapes.every((shape) => isZone(shape) || !isOutline(shape))
}

/** Airspace and circles that come along with fields are kept out of. By themselves, they were asked for as fields. */
export function partZonesFromFields(shapes: Shape[], { warn }: FileOptions): { fields: Shape[]; zones: Shape[] } {
  const zones = shapes.filter(isZone)
  if (zones.length === 0 || shapes.every((shape) => isZone(shape) || shape.kind === 'point'))
    return { fields: shapes, zones: [] }
  const names = zones.map(({ name }, index) => labelOf(name, `shape ${index + 1}`))
  warn(`Beside fields, airspace and circles become no-fly zones: ${listed(names)}.`)
  return { fields: shapes.filter((shape) => !isZone(shape)), zones }
}
