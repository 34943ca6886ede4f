import { z } from 'zod'
import { InputError } from '@shared/errors'
import type { Position } from '@shared/geo/earth'
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Settings } from '@shared/project/settings'
import type { UavProfile, UgvProfile } from '@shared/project/vehicles'
import { validate } from '@shared/validate'
import { faultSchema, type Fault } from './faults'
import { uavFirmware, ugvFirmware, type ArduPilotVersion } from './firmware/firmware'
import { AircraftPilot } from './guidance/aircraft-pilot'
import { RoverPilot } from './guidance/rover-pilot'
import { MAX_SPEEDUP } from './pace'
import { Aircraft } from './physics/aircraft'
import { Airframe } from './physics/airframe'
import { STEP_S } from './physics/step'
import { Decks } from './physics/decks'
import { Environment } from './physics/environment'
import { Rover } from './physics/rover'
import { Vehicle } from './vehicle'

export { MAX_SPEEDUP }

export interface WorldOptions {
  uav: UavProfile
  ugv: UgvProfile
  /** One for each UGV. The UAV starts on the first, whose altitude is the ground's if there is no terrain. */
  ugvStarts: readonly Position[]
  wind?: Settings['wind']
  terrain?: readonly TerrainGrid[]
  speedup?: number
  faults?: readonly Fault[]
  /** Decides which frames are lost. */
  seed?: number
  /** Takes the real firmware's 25 to 43 s to become armable, rather than no time. */
  slowBoot?: boolean
  /** 4.7 differs only in its version number, and in its parameters' names and units. */
  ardupilotVersion?: ArduPilotVersion
  /** Leaves the camera's parameter at the firmware's default, which is none. */
  noCamera?: boolean
}

/**
 * The vehicles and the ground under them, with no sockets and no clock of its own. It keeps two times: bodies and
 * missions move in simulated time, and whatever a station waits for, or is waited for, runs in link time.
 */
export class World {
  readonly environment: Environment
  readonly uav: Vehicle<AircraftPilot>
  readonly ugvs: Vehicle<RoverPilot>[]
  readonly vehicles: Vehicle[]
  readonly decks: Decks
  private readonly areUgvsFixed: boolean
  private readonly pace = { speedup: 1 }
  private steps = 0
  private owedSteps = 0

  constructor(options: WorldOptions) {
    const { uav, ugv, ugvStarts, wind = { speedMps: 0, fromDeg: 0 }, terrain = [], seed = 1 } = options
    const { ardupilotVersion = '4.5' } = options
    if (ugvStarts.length === 0) throw new InputError('The simulator needs a UGV for the UAV to start on.')
    const environment = new Environment(ugvStarts[0], wind, terrain)
    const starts = ugvStarts.map(environment.frame.toLocal)
    const shared = { environment, seed, slowBoot: options.slowBoot ?? false, pace: this.pace }
    this.environment = environment
    this.uav = new Vehicle({
      ...shared,
      systemId: 1,
      pilot: new AircraftPilot(new Aircraft(new Airframe(uav), environment, starts[0])),
      firmware: uavFirmware(uav, ardupilotVersion),
      hasCamera: !options.noCamera,
      missionCapacity: uav.missionCapacity,
    })
    this.ugvs = starts.map(
      (start, index) =>
        new Vehicle({
          ...shared,
          systemId: 2 + index,
          pilot: new RoverPilot(new Rover(environment, start)),
          firmware: ugvFirmware(ugv, ardupilotVersion),
          missionCapacity: ugv.missionCapacity,
        }),
    )
    this.vehicles = [this.uav, ...this.ugvs]
    this.areUgvsFixed = ugv.kind === 'base'
    this.decks = new Decks(
      this.uav.body,
      this.ugvs.map(({ body }) => body),
      () => this.uav.faults.hotSwap || this.uav.reboot(),
    )
    this.setSpeedup(options.speedup ?? 1)
    for (const fault of options.faults ?? []) this.inject(fault)
  }

  /** Simulated seconds since the start. */
  get timeS(): number {
    return this.steps * STEP_S
  }

  setSpeedup(speedup: number): void {
    this.pace.speedup = validate(z.number().min(1).max(MAX_SPEEDUP), speedup, 'The simulation speed')
  }

  inject(fault: Fault): void {
    const {
      vehicle: target,
      afterS = 0,
      forS = Infinity,
      charge,
      ...changes
    } = validate(faultSchema, fault, 'The fault')
    const victims = this.vehicles.filter(
      (vehicle) => !target || target === vehicle.systemId || target === (vehicle === this.uav ? 'uav' : 'ugv'),
    )
    if (victims.length === 0) throw new InputError(`No simulated vehicle has the system id ${target}.`)
    for (const { schedule, body } of victims) {
      const changePack = charge === undefined ? undefined : () => body.battery.swap(charge)
      schedule.add(changes, this.timeS + afterS, this.timeS + afterS + forS, changePack)
      schedule.update(this.timeS)
    }
  }

  /** Lets link time pass, and `speedup` times as much simulated time, up to `mostS`. Telemetry is sent once, at the end. */
  advance(linkS: number, mostS = Infinity): void {
    this.owedSteps += Math.min(linkS * this.pace.speedup, mostS) / STEP_S
    // The allowance keeps rounding from leaving a whole step for next time.
    for (; this.owedSteps > 1 - 1e-9; this.owedSteps--) this.step()
    for (const vehicle of this.vehicles) vehicle.tick(linkS)
  }

  private step(): void {
    this.steps++
    for (const { body, faults } of this.ugvs) body.stalled = faults.stalled || this.areUgvsFixed
    for (const vehicle of this.vehicles) {
      vehicle.schedule.update(this.timeS)
      vehicle.step()
    }
    if (this.uav.faults.slipsOff && this.decks.carrier?.speedMps) this.decks.dropAircraft()
    this.decks.step()
  }
}
