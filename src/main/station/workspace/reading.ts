import { InputError } from '@shared/errors'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import { groundHeightM, type TerrainGrid } from '@shared/geo/terrain'
import type { Plan } from '@shared/plan/plan'
import { newProject, type Project } from '@shared/project/project'
import { keyPlaces, TERRAIN_MARGIN_M, type Area, type Site } from '@shared/project/site'
import type { SiteLayer } from '@shared/workspace'
import { boundsOf, withMargin } from '../../formats/bounds'
import { readFields } from '../../formats/fields'
import type { InputFile } from '../../formats/input'
import { isProjectFile, readProjectFile } from '../../formats/project-file'
import type { ReadOptions } from '../../formats/read-options'
import { readRoads } from '../../formats/roads'
import { readTerrain } from '../../formats/terrain/terrain'

/** A saved project as it is, or else fields as a new project with these settings. */
export async function readProject(
  files: InputFile[],
  settings: Project['settings'],
  options: ReadOptions,
): Promise<{ project: Project; plan: Plan | null }> {
  const saved = files.find(isProjectFile)
  if (saved && files.length > 1) throw new InputError(`${saved.name} is a whole project: open it by itself.`)
  if (saved) return readProjectFile(saved)
  const name = files[0].name.replace(/(?<=.)\.[^.]*$/, '')
  return { project: { ...newProject(name, await readFields(files, options)), settings }, plan: null }
}

/** Zones are added to the site's, so that none is dropped unseen. Roads and terrain take the place of its own. */
export async function withLayer(site: Site, layer: SiteLayer, files: InputFile[], options: ReadOptions): Promise<Site> {
  const zones = (noun: string): Promise<Area[]> => readFields(files, { ...options, noun })
  switch (layer) {
    case 'roads':
      return { ...site, roads: await readRoads(files, options) }
    case 'noFlyZones':
      return { ...site, noFlyZones: [...site.noFlyZones, ...(await zones('No-fly zone'))] }
    case 'noLandingZones':
      return { ...site, noLandingZones: [...site.noLandingZones, ...(await zones('No-landing zone'))] }
    case 'terrain':
      return { ...site, terrain: await terrainUnder(site, files, options) }
  }
}

async function terrainUnder(site: Site, files: InputFile[], options: ReadOptions): Promise<TerrainGrid[]> {
  const corners = site.fields.flatMap(({ outline }) => outline)
  if (corners.length === 0) throw new InputError('Open the fields first: terrain is cut to fit them.')
  const around = [...keyPlaces(site), ...site.roads.flat().filter(nearTo(corners))]
  const terrain = await readTerrain(files, { ...options, around, marginM: TERRAIN_MARGIN_M })

  const names = files.map(({ name }) => name).join(', ')
  const bare = corners.filter((corner) => groundHeightM(terrain, corner) === undefined)
  if (terrain.length === 0) throw new InputError(`${names}: The terrain does not reach the site.`)
  if (bare.length > 0) options.warn?.(`${names}: The terrain does not cover all of the fields.`)
  return terrain
}

function nearTo(places: LatLon[]): (place: LatLon) => boolean {
  const { west, south, east, north } = withMargin(boundsOf(places), TERRAIN_MARGIN_M)
  return ({ lat, lon }) =>
    lat >= south && lat <= north && Math.abs(wrapLongitude(lon - (west + east) / 2)) <= (east - west) / 2
}
