import { wrapLongitude, type LatLon } from '../../geo/earth'
import { LocalFrame } from '../../geo/local-frame'
import { ahead, type Point } from '../../geo/point'
import type { TerrainGrid } from '../../geo/terrain'
import { UAV_PRESETS, UGV_PRESETS } from '../../project/presets'
import { newProject, type Project } from '../../project/project'
import type { Settings } from '../../project/settings'
import type { Area, SingleStrip, Site } from '../../project/site'
import { rangeM, withRange } from '../../project/vehicles'
import { Random } from '../../random'

const FULL_TURN = 2 * Math.PI

/** A seeded site anywhere up to 70° of latitude, one in five on the date line, with any mix of the planner's options. */
export function randomProject(seed: number): Project {
  const random = new Random(seed)
  const lon = random.next() < 0.2 ? wrapLongitude(180 + random.between(-0.005, 0.005)) : random.between(-180, 180)
  const frame = new LocalFrame({ lat: random.between(-70, 70), lon })
  const project = newProject(`Site ${seed}`, [])
  return { ...project, site: randomSite(random, frame), settings: randomSettings(random, project.settings) }
}

function randomSite(random: Random, frame: LocalFrame): Site {
  const extentM = random.between(200, 1500)
  const anywhere = (): Point => ({ x: random.between(-extentM, extentM), y: random.between(-extentM, extentM) })
  const some = <T>(chance: number, most: number, make: (index: number) => T): T[] =>
    random.next() < chance ? Array.from({ length: 1 + random.below(most) }, (_, index) => make(index)) : []
  const blob = (centre: Point, radiusM: number): LatLon[] => {
    const count = 4 + random.below(9)
    return Array.from({ length: count }, (_, vertex) => {
      const heading = (FULL_TURN * (vertex + random.between(-0.3, 0.3))) / count
      return frame.toLatLon(ahead(centre, heading, radiusM * random.between(0.5, 1)))
    })
  }
  const zone = (index: number): Area => ({
    name: `Zone ${index + 1}`,
    outline: blob(anywhere(), random.between(20, 250)),
    holes: [],
  })

  const fields = some(1, 4, (index): Area => {
    const [centre, radiusM] = [anywhere(), random.between(40, 600)]
    const holes = some(0.3, 1, () => ({ outline: blob(centre, radiusM / 6), noFly: random.next() < 0.5 }))
    return { name: `Field ${index + 1}`, outline: blob(centre, radiusM), holes }
  })
  const hub = anywhere()
  const roads = some(0.5, 5, () => [random.next() < 0.8 ? hub : anywhere(), anywhere(), anywhere()].map(frame.toLatLon))
  const place = (chance: number): LatLon | undefined =>
    some(chance, 1, () => (roads.length > 0 ? roads[0][random.below(3)] : frame.toLatLon(anywhere()))).at(0)
  const strip = (index: number): SingleStrip => ({
    name: `Strip ${index + 1}`,
    ends: [frame.toLatLon(anywhere()), frame.toLatLon(anywhere())],
  })
  return {
    fence: [],
    rally: [],
    fields,
    roads,
    noFlyZones: some(0.5, 4, zone),
    noLandingZones: some(0.3, 3, zone),
    start: place(0.3),
    end: place(0.2),
    terrain: some(0.4, 1, () => hills(random, frame, extentM + random.between(200, 1500))),
    strips: some(0.15, 3, strip),
  }
}

/** Waves of slopes up to about 30%, on a 30 m grid that may stop short of the flights and may have voids. */
function hills(random: Random, frame: LocalFrame, halfM: number): TerrainGrid {
  const count = Math.ceil((2 * halfM) / 30)
  const { lat, lon } = frame.origin
  const latStep = 30 / 111_000
  const lonStep = latStep / Math.cos((lat * Math.PI) / 180)
  const baseM = random.between(-50, 2500)
  const waves = [2500, 900, 300].map((lengthM) => ({
    heightM: (lengthM / FULL_TURN) * random.between(0, 0.1),
    along: ahead({ x: 0, y: 0 }, random.between(0, FULL_TURN), (30 * FULL_TURN) / lengthM),
  }))
  const voidChance = random.next() < 0.2 ? 0.002 : 0
  const heightsM = Array.from({ length: count * count }, (_, node) => {
    const [row, column] = [Math.floor(node / count), node % count]
    const heightM = waves.reduce(
      (sum, wave) => sum + wave.heightM * Math.sin(wave.along.x * column + wave.along.y * row),
      baseM,
    )
    return random.next() < voidChance ? null : heightM
  })
  const [north, west] = [lat + (latStep * count) / 2, wrapLongitude(lon - (lonStep * count) / 2)]
  return { name: 'Hills', north, west, latStep, lonStep, rows: count, columns: count, heightsM }
}

function randomSettings(random: Random, defaults: Settings): Settings {
  const preset = random.next() < 0.6 ? UAV_PRESETS.multirotor : UAV_PRESETS.vtol
  const uav = withRange(preset, rangeM(preset) * random.between(0.3, 1.2))
  const kind = random.next() < 0.75 ? 'rover' : random.next() < 0.5 ? 'truck' : 'base'
  return {
    ...defaults,
    uav: {
      ...uav,
      autopilot: random.next() < 0.7 ? 'ardupilot' : 'px4',
      missionCapacity: random.next() < 0.1 ? 60 + random.below(100) : uav.missionCapacity,
      recharge: random.next() < 0.25 ? { kind: 'swap', seconds: random.between(60, 300) } : uav.recharge,
    },
    ugv: {
      ...UGV_PRESETS[kind],
      speedMps: 0.3 * (5 / 0.3) ** random.next(),
      count: random.next() < 0.7 ? 1 : 2 + random.below(2),
    },
    survey: {
      ...defaults.survey,
      height: { by: 'altitude', metres: random.next() < 0.1 ? 120 : random.between(40, 120) },
    },
    wind: { speedMps: random.next() < 0.5 ? 0 : random.between(0, 7.5), fromDeg: random.between(0, 360) },
  }
}
