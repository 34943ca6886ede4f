import { isDeepStrictEqual } from 'node:util'
import { InputError } from '@shared/errors'
import type { ImportKind } from '@shared/files'
import { overlapOf, widened } from '@shared/geo/bounds'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import { groundHeightM, type TerrainGrid } from '@shared/geo/terrain'
import { hasSurvey, keyPlaces, TERRAIN_MARGIN_M, type SingleStrip, type Site, type Zone } from '@shared/project/site'
import { unpack } from '../archive'
import { extentOf } from '../bounds'
import { fieldsOf, readFields } from '../fields'
import { within, type InputFile } from '../input'
import { fenceShapesOf } from '@shared/mission/fence-shapes'
import { storedMissionIn } from '../missions/mission-file'
import { hasPosition } from '../missions/stored-mission'
import { forFile, warnOnConsole, type ReadOptions } from '../read-options'
import { readRoads } from '../roads'
import { nameOfInput, readShapes } from '../shapes/read-shapes'
import { readTerrain } from '../terrain/terrain'
import { readZones, zonesOf } from '../zones/zones'
import { withFence } from './fence'
import { partZonesFromFields } from './identify'
import { instanceIn, stripsAlong, stripsOfInstance, stripsOfMission } from './strips'

const FURTHEST_ROAD_M = 100_000

/** Areas and strips are added to the site's, so that none is dropped unseen. Roads and terrain replace its own. */
export async function withLayer(site: Site, kind: ImportKind, files: InputFile[], options: ReadOptions): Promise<Site> {
  switch (kind) {
    case 'fields':
      return withFencesIn(await withFields(site, files, options), files, options)
    case 'strips':
      return withFencesIn({ ...site, strips: [...site.strips, ...(await readStrips(files, options))] }, files, options)
    case 'roads':
      return { ...site, roads: nearSite(await readRoadsOrRoute(files, options), site, files) }
    case 'noFlyZones':
      return withNoFlyZones(site, files, options)
    case 'noLandingZones': {
      const zones = await readZones(files, { ...options, noun: 'No-landing zone' })
      return { ...site, noLandingZones: withNew(site.noLandingZones, zones) }
    }
    case 'fence':
      return withKeepIn(site, files, options)
    case 'terrain':
      return { ...site, terrain: await terrainUnder(site, files, options) }
  }
}

async function withFields(site: Site, files: InputFile[], options: ReadOptions): Promise<Site> {
  const source = nameOfInput(files)
  const shapes = partZonesFromFields(await readShapes(files, options), forFile(source, options))
  const zones = shapes.zones.length > 0 ? await zonesOf(shapes.zones, source, { ...options, noun: 'No-fly zone' }) : []
  const fields = fieldsOf(shapes.fields, source, options)
  return { ...site, fields: [...site.fields, ...fields], noFlyZones: withNew(site.noFlyZones, zones) }
}

/** A file that is imported twice adds its zones once. */
function withNew(known: Zone[], zones: Zone[]): Zone[] {
  const byName = new Map(known.map((zone) => [zone.name, zone]))
  return [...known, ...zones.filter((zone) => !isDeepStrictEqual(byName.get(zone.name), zone))]
}

/** What a mission keeps out of is its fence's exclusions, not its surveys. */
async function withNoFlyZones(site: Site, input: InputFile[], options: ReadOptions): Promise<Site> {
  const files = unpack(input)
  const fenced = files.filter(hasFence)
  const others = fenced.length > 0 ? files.filter((file) => !fenced.includes(file)) : input
  const zones = others.length > 0 ? await readZones(others, { ...options, noun: 'No-fly zone' }) : []
  for (const file of fenced.filter((each) => !hasExclusion(each))) {
    forFile(file.name, options).warn('Its fence has no exclusion to make a zone of. The rest was read as a fence.')
  }
  return withFencesIn({ ...site, noFlyZones: withNew(site.noFlyZones, zones) }, fenced, options)
}

/** A hole in a keep-in outline is ground to keep out of. */
async function withKeepIn(site: Site, input: InputFile[], options: ReadOptions): Promise<Site> {
  const files = unpack(input)
  if (files.some(hasFence)) return withFencesIn(site, files, options)
  if (files.some((file) => storedMissionIn(file))) {
    throw new InputError(`${nameOfInput(files)}: It has no fence or rally points.`)
  }
  const areas = await readFields(input, { ...options, noun: 'Fence' })
  const holes = areas.flatMap(({ name, holes }) =>
    holes.map(({ outline }, index) => ({ name: `Hole ${index + 1} of ${name}`, outline, holes: [] })),
  )
  return { ...site, fence: areas.map(({ outline }) => outline), noFlyZones: [...site.noFlyZones, ...holes] }
}

function hasFence(file: InputFile): boolean {
  const { fence = [], rally = [] } = storedMissionIn(file)?.mission ?? {}
  return fence.length + rally.length > 0
}

function hasExclusion(file: InputFile): boolean {
  return fenceShapesOf(storedMissionIn(file)?.mission.fence ?? []).some(({ inclusion }) => !inclusion)
}

function withFencesIn(original: Site, files: InputFile[], options: ReadOptions): Site {
  return files.reduce((site, file) => {
    const mission = storedMissionIn(file)?.mission
    return mission ? within(file.name, () => withFence(site, mission, forFile(file.name, options).warn)) : site
  }, original)
}

/** A rover's mission is a road that has been driven. */
async function readRoadsOrRoute(files: InputFile[], options: ReadOptions): Promise<LatLon[][]> {
  const stored = files.length === 1 && storedMissionIn(files[0])
  const route = stored ? stored.mission.items.filter(hasPosition).map(({ lat, lon }) => ({ lat, lon })) : []
  return route.length > 1 ? [route] : readRoads(files, options)
}

function nearSite(roads: LatLon[][], site: Site, files: InputFile[]): LatLon[][] {
  const around = hasSurvey(site) && widened(extentOf(keyPlaces(site)), FURTHEST_ROAD_M)
  if (!around || roads.some((road) => overlapOf(around, extentOf(road)))) return roads
  throw new InputError(
    `${nameOfInput(files)}: None of its roads comes within ${FURTHEST_ROAD_M / 1000} km of the site.`,
  )
}

async function readStrips(files: InputFile[], options: ReadOptions): Promise<SingleStrip[]> {
  const name = nameOfInput(files)
  const own = forFile(name, options)
  const instance = files.length === 1 && instanceIn(files[0], options.warn)
  if (instance) return within(name, () => stripsOfInstance(instance, own))
  const stored = files.length === 1 && storedMissionIn(files[0])
  if (!stored) {
    const lines = await readRoads(files, options)
    return within(name, () => stripsAlong(lines))
  }
  for (const pattern of stored.unexpanded) own.warn(`Left out its ${pattern} pattern, which has no waypoints.`)
  return within(name, () => stripsOfMission(stored.mission, own.warn))
}

async function terrainUnder(site: Site, files: InputFile[], options: ReadOptions): Promise<TerrainGrid[]> {
  if (!hasSurvey(site)) throw new InputError('Open or draw the fields first: terrain is cut to fit them.')
  const places = keyPlaces(site)
  const around = [...places, ...site.roads.flat().filter(nearTo(places))]
  const terrain = await readTerrain(files, { ...options, around, marginM: TERRAIN_MARGIN_M })

  const { warn = warnOnConsole } = options
  const names = files.map(({ name }) => name).join(', ')
  if (terrain.length === 0) throw new InputError(`${names}: The terrain does not reach the site.`)
  if (places.some((place) => groundHeightM(terrain, place) === undefined)) {
    warn(`${names}: The terrain does not cover all of the site.`)
  }
  return terrain
}

function nearTo(places: LatLon[]): (place: LatLon) => boolean {
  const { west, south, east, north } = widened(extentOf(places), TERRAIN_MARGIN_M)
  return ({ lat, lon }) =>
    lat >= south && lat <= north && Math.abs(wrapLongitude(lon - (west + east) / 2)) <= (east - west) / 2
}
