import { InputError } from '@shared/errors'
import type { Instance } from '@shared/tour/instance'
import { unpack } from '../archive'
import { areOpenLines } from '../fields'
import { extensionOf, within, type InputFile } from '../input'
import { storedMissionIn } from '../missions/mission-file'
import type { StoredMission } from '../missions/stored-mission'
import { refuseLog } from '../other-kinds'
import { isProjectFile } from '../project-file'
import type { ReadOptions } from '../read-options'
import { readShapes } from '../shapes/read-shapes'
import type { Shape } from '../shapes/shape'
import { isTerrainFile } from '../terrain/rasters'
import { hasRadius } from '../zones/radius'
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

/** Airspace, and nothing but circles, are zones. */
export function kindOfShapes(shapes: Shape[], { closeLines }: ReadOptions): 'fields' | 'roads' | 'zones' {
  const isPoint = ({ kind, rowNames }: Shape): boolean => kind === 'point' || rowNames !== undefined
  const areCircles = shapes.every(isPoint) && shapes.some(({ attributes }) => hasRadius(attributes))
  if (areCircles || shapes.some(({ airspace }) => airspace)) return 'zones'
  return !closeLines && areOpenLines(shapes) && shapes.some(({ kind }) => kind !== 'point') ? 'roads' : 'fields'
}
