import { common } from 'node-mavlink'
import type { Point } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import { UAV_PRESETS } from '@shared/project/presets'
import type { WorldOptions } from '../world'
import { at, land, takeoff, waypoint } from './items'
import { Scene } from './scene'

const { MavCmd } = common

export const COPTER = UAV_PRESETS.multirotor
export const QUADPLANE = UAV_PRESETS.vtol
export const PX4_MULTIROTOR = { ...COPTER, autopilot: 'px4' } as const
export const PX4_VTOL = { ...QUADPLANE, autopilot: 'px4' } as const

export const [FENCE, RALLY] = [1, 2]

export const rally = (x: number, y: number, altM = 30): MissionItem => at(MavCmd.NAV_RALLY_POINT, x, y, altM)

interface Flight extends Partial<WorldOptions> {
  parameters?: Record<string, number>
  items?: MissionItem[]
}

/** An aircraft 200 m into a long flight north at 30 m, which has heard its station. */
export function outbound({ parameters = {}, items, ...options }: Flight = {}): Scene {
  const scene = new Scene(options)
  const { uav = COPTER } = options
  const sortie = items ?? [takeoff(30), waypoint(0, 2800, 30), land(0, 3000)]
  scene.uav.set(parameters)
  if (uav.autopilot === 'px4') scene.launchPx4(sortie)
  else scene.launch(sortie)
  scene.runUntil(() => scene.uav.body.position.y > 200)
  scene.uav.beat()
  return scene
}

export function landingPlace(scene: Scene): Point {
  scene.runUntil(() => !scene.uav.body.airborne)
  return scene.uav.body.position
}

/** Each mode that it is in, in turn, over the next simulated seconds. */
export function modesOver(scene: Scene, seconds: number): string[] {
  const modes = [scene.uav.mode]
  const endS = scene.world.timeS + seconds
  scene.runUntil(() => {
    if (scene.uav.mode !== modes.at(-1)) modes.push(scene.uav.mode)
    return scene.world.timeS >= endS
  })
  return modes
}
