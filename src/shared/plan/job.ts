import type { Project } from '../project/project'
import type { Settings } from '../project/settings'
import { rangeM } from '../project/vehicles'
import { surveyPattern, type SurveyPattern } from '../survey/camera'
import { cutCells, keepCells, type Cell } from './cells'
import { Aircraft } from './flight/aircraft'
import { Airspace } from './flight/airspace'
import { FollowedGround } from './flight/followed-ground'
import { heightBand } from './flight/height-band'
import { Legs } from './flight/legs'
import { Relief } from './flight/relief'
import { Transits } from './flight/transits'
import { bestBase, chooseGround } from './ground/choose-ground'
import type { Ground } from './ground/ground'
import type { Notice, Plan } from './plan'
import type { Remainder } from './remainder'
import { layOut, type Scene } from './scene'
import { Approaches } from './schedule/approaches'
import { Passes } from './schedule/passes'
import { LandingBans } from './zones/landing-bans'

/** Everything about a project that holds whatever the order of the strips. */
export interface Job {
  site: Project['site']
  settings: Settings
  scene: Scene
  pattern: SurveyPattern
  relief: Relief
  airspace: Airspace
  bans: LandingBans
  aircraft: Aircraft
  legs: Legs
  transits: Transits
  /** By tract and row; `passes.cells` has the same cells in the same order. */
  rows: Cell[][][]
  passes: Passes
  ground: Ground
  outbound: Approaches
  inbound: Approaches
  groundNotices: Notice[]
  /** The fraction of time and energy kept in hand for the difference between the plane and the ellipsoid. */
  spare: number
  /** Usable energy at the start. */
  startWh: number
}

interface JobOptions {
  remainder?: Remainder
  /** Leaves room beyond the no-fly margin for the corners that an autopilot cuts. */
  isRoomy: boolean
}

export function prepareJob(project: Project, { remainder, isRoomy }: JobOptions): Job {
  const { site, settings } = project
  const { uav, limits, survey } = settings
  const scene = layOut(project, remainder?.ugvs)
  const pattern = surveyPattern(settings)
  const relief = new Relief(site.terrain, scene.frame)
  const band = heightBand(pattern.altitudeM, limits, relief.isFlat)
  const aircraft = new Aircraft(settings, scene.frame, band.middleM)
  const airspace = new Airspace(scene.noFly, {
    marginM: limits.noFlyMarginM,
    turnRadiusM: aircraft.turnRadiusM,
    isRoomy,
  })
  const followed = new FollowedGround(relief, band, limits.clearanceM)
  const legs = new Legs(aircraft, followed, band)
  const transits = new Transits(legs, airspace)
  const rows = remainder
    ? keepCells(scene, remainder.cells)
    : cutCells({ scene, legs, airspace, spacingM: pattern.spacingM })
  const passes = new Passes(rows.flat(2), legs, survey.resumeOverlapM)
  const targets = passes.cells.flatMap(({ a, b }) => [a, b])
  const bans = new LandingBans(scene.noLanding, airspace)
  const { ground, notices } = chooseGround({
    scene,
    settings,
    bans,
    isBelowCliff: (place) => followed.isBelowCliff(place),
    zoneReachM: airspace.reachM,
    targets,
    rangeM: rangeM(uav),
  })
  const spare = 0.002 + scene.radiusM / 3e7
  const startWh = aircraft.usableWh - (remainder ? uav.batteryWh - remainder.batteryWh : 0)
  const shared = { settings, scene, pattern, relief, airspace, aircraft, legs, transits, rows, passes, spare, startWh }
  return onGround({ ...shared, site, bans, groundNotices: notices }, ground)
}

/** The job that a finished plan lies in. It leaves no room for corners, so that it holds wherever any plan may fly. */
export function prepareJobOf(project: Project, { cells, ugvStarts }: Plan): Job {
  const remainder = { cells, ugvs: ugvStarts, batteryWh: project.settings.uav.batteryWh }
  return prepareJob(project, { remainder, isRoomy: false })
}

/** The same job flown from one place: the start, if the aircraft may land there, or else the best spot for a base. */
export function fromFixedBase(job: Job): Job {
  const { ground, passes, settings } = job
  const { start } = ground.parts
  const targets = passes.cells.flatMap(({ a, b }) => [a, b])
  const base = start && ground.mayLandAt(start) ? start : bestBase(ground, { targets, rangeM: rangeM(settings.uav) })
  return onGround(job, ground.basedAt(base))
}

function onGround(job: Omit<Job, 'ground' | 'outbound' | 'inbound'>, ground: Ground): Job {
  const world = { legs: job.legs, transits: job.transits, ground }
  return { ...job, ground, outbound: new Approaches('outbound', world), inbound: new Approaches('inbound', world) }
}
