import { ardupilotmega, common } from 'node-mavlink'
import { pairs } from '@shared/collections'
import { distance, nearestOnSegment } from '@shared/geo/point'
import { driveMission } from '@shared/mission/drive-mission'
import type { Mission } from '@shared/mission/mission'
import { sortieMission } from '@shared/mission/sortie-mission'
import { takeoffOf, touchdownOf, type Plan, type Sortie } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { DEGREES_E7 } from '../protocol/wire-items'
import type { WorldOptions } from '../world'
import { Scene } from './scene'
import type { TestStation } from './test-station'

/** Fewer ticks send less telemetry, and time a flight to within half a second. */
const SPEEDUP = 10
const LONGEST_S = 86_400

export interface Comparison {
  planned: number
  simulated: number
}

export interface FlownSortie {
  seconds: Comparison
  wattHours: Comparison
  landedOnDeck: boolean
  /** For each photo, how far it was taken from the sortie's passes. */
  photosOffM: number[]
}

/** Flies one sortie's mission, fence and rally point, to a UGV that is waiting at the rendezvous. */
export function flySortie(project: Project, plan: Plan, index: number): FlownSortie {
  const sortie = plan.sorties[index]
  const [takeoff, touchdown] = [takeoffOf(sortie), touchdownOf(sortie)]
  const scene = sceneOf(project, [takeoff, touchdown])
  const { body } = scene.uav
  start(scene, scene.uav, sortieMission(project, plan, index))
  const seconds = scene.runUntil(() => body.airborne) + scene.runUntil(() => !body.airborne, LONGEST_S)
  const { capacityWh, fraction } = body.battery
  return {
    seconds: { planned: touchdown.timeS - takeoff.timeS, simulated: seconds },
    wattHours: { planned: takeoff.batteryWh - touchdown.batteryWh, simulated: capacityWh * (1 - fraction) },
    landedOnDeck: scene.world.decks.carrier !== undefined,
    photosOffM: photosOffM(scene, sortie),
  }
}

export function driveSeconds(project: Project, plan: Plan, index: number): Comparison {
  const { path, startS, endS } = plan.drives[index]
  const scene = sceneOf(project, [path[0]])
  start(scene, scene.ugv, driveMission(project, plan, index))
  const simulated = scene.runUntil(() => scene.ugv.vehicle.autopilot.mission.state === 'complete', LONGEST_S)
  return { planned: endS - startS, simulated }
}

function sceneOf({ settings: { uav, ugv, wind }, site }: Project, ugvStarts: WorldOptions['ugvStarts']): Scene {
  return new Scene({ uav, ugv, wind, terrain: site.terrain, ugvStarts, speedup: SPEEDUP })
}

function start(scene: Scene, station: TestStation, { autopilot, items, fence, rally }: Mission): void {
  if (station.upload(fence, 1) || station.upload(rally, 2)) throw new Error('The fence or the rally point was refused.')
  if (autopilot === 'ardupilot') return scene.launch(items, station)
  // PX4's estimate of the flight time would end a sortie early, so the preflight makes it a warning.
  station.set({ COM_FLTT_LOW_ACT: 1 })
  scene.launchPx4(items, station)
}

function photosOffM({ uav, world }: Scene, { legs }: Sortie): number[] {
  const { toLocal } = world.environment.frame
  const segments = legs.filter(({ kind }) => kind === 'pass').flatMap(({ points }) => pairs(points.map(toLocal)))
  const feedback = uav.all(ardupilotmega.CameraFeedback).map(({ lat, lng }) => ({ lat, lon: lng }))
  return [...feedback, ...uav.all(common.CameraImageCaptured)].map(({ lat, lon }) => {
    const photo = toLocal({ lat: lat / DEGREES_E7, lon: lon / DEGREES_E7 })
    return Math.min(...segments.map((segment) => distance(photo, nearestOnSegment(photo, ...segment))))
  })
}
