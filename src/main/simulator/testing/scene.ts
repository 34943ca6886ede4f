import { common } from 'node-mavlink'
import type { TerrainGrid } from '@shared/geo/terrain'
import type { MissionItem } from '@shared/mission/mission'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import type { AircraftPilot } from '../guidance/aircraft-pilot'
import type { RoverPilot } from '../guidance/rover-pilot'
import { STEP_S } from '../physics/step'
import { World, type WorldOptions } from '../world'
import { HOME, ORIGIN } from './items'
import { TestStation } from './test-station'

const BOOT_S = 1

/** Ground that rises 9 m in each 100 m north of the origin. */
export const SLOPE: TerrainGrid = {
  name: 'Slope',
  north: ORIGIN.lat + 0.01,
  west: ORIGIN.lon - 0.01,
  latStep: 0.02,
  lonStep: 0.02,
  columns: 2,
  rows: 2,
  heightsM: [100, 100, -100, -100].map((riseM) => ORIGIN.altM + riseM),
}

/** A world with a station on its UAV and on its first UGV. Unless it boots slowly, it is ready to arm. */
export class Scene {
  readonly world: World
  readonly uav: TestStation<AircraftPilot>
  readonly ugv: TestStation<RoverPilot>

  constructor(options: Partial<WorldOptions> = {}) {
    this.world = new World({ uav: UAV_PRESETS.multirotor, ugv: UGV_PRESETS.rover, ugvStarts: [ORIGIN], ...options })
    this.uav = new TestStation(this.world.uav)
    this.ugv = new TestStation(this.world.ugvs[0])
    if (!options.slowBoot) this.run(BOOT_S)
  }

  run(linkS: number): void {
    for (let steps = Math.round(linkS / STEP_S); steps > 0; steps--) this.world.advance(STEP_S)
  }

  /** Returns the simulated seconds that it took. */
  runUntil(isOver: () => boolean, mostS = 3600): number {
    const startS = this.world.timeS
    while (!isOver()) {
      if (this.world.timeS - startS > mostS) throw new Error(`Still waiting after ${mostS} s for ${isOver.toString()}`)
      this.world.advance(STEP_S)
    }
    return this.world.timeS - startS
  }

  /** Uploads a mission to ArduPilot, and starts it in the way that works on every firmware. */
  launch(items: MissionItem[], station: TestStation = this.uav): void {
    const results = [
      station.upload([HOME, ...items]),
      station.setMode('GUIDED'),
      station.command(common.MavCmd.DO_SET_MISSION_CURRENT, 1),
      station.arm(),
      station.command(common.MavCmd.MISSION_START),
    ]
    if (results.some((result) => result !== 0)) throw new Error(`No launch: ${results} ${station.texts.at(-1)}`)
  }

  /** Uploads a mission to PX4, waits for it to be checked, and starts it. */
  launchPx4(items: MissionItem[], station: TestStation = this.uav): void {
    const uploaded = station.upload(items)
    this.run(1)
    if (uploaded || station.command(common.MavCmd.MISSION_START)) throw new Error(`No launch: ${station.texts.at(-1)}`)
  }

  /** Returns the simulated seconds from arming to disarming. */
  fly(items: MissionItem[]): number {
    this.launch(items)
    return this.runUntil(() => !this.uav.armed)
  }

  drive(items: MissionItem[]): number {
    this.launch(items, this.ugv)
    this.run(STEP_S)
    return this.runUntil(() => this.world.ugvs[0].autopilot.mission.state === 'complete')
  }
}
