import { ardupilotmega, common, minimal } from 'node-mavlink'
import type { Position } from '@shared/geo/earth'
import type { MissionItem } from '@shared/mission/mission'
import { Failure } from '../failure'
import { CommandExchange, type Command } from '../protocols/command'
import { Confirmation } from '../protocols/confirmation'
import { ParameterRead } from '../protocols/parameter-read'
import { describeMode, Px4Mode, type Firmware } from '../state/modes'
import type { VehicleState } from '../state/vehicle-state'
import { UNSUPPORTED } from './blockers'

const { CopterMode: Copter, PlaneMode: Plane, RoverMode: Rover } = ardupilotmega
const { MavCmd: Cmd } = common

/** `ready` is a mode in which arming is allowed and moves nothing. */
type Intent = 'ready' | 'mission' | 'pause' | 'return' | 'land'

const MODES: Record<Firmware, Record<Intent, number>> = {
  // BRAKE ignores the sticks, where LOITER would sink with the throttle down.
  copter: { ready: Copter.GUIDED, mission: Copter.AUTO, pause: Copter.BRAKE, return: Copter.RTL, land: Copter.LAND },
  // A QuadPlane's RTL circles over home and never lands.
  plane: { ready: Plane.QLOITER, mission: Plane.AUTO, pause: Plane.LOITER, return: Plane.QRTL, land: Plane.QLAND },
  rover: { ready: Rover.HOLD, mission: Rover.AUTO, pause: Rover.HOLD, return: Rover.RTL, land: Rover.HOLD },
  px4: {
    ready: Px4Mode.HOLD,
    mission: Px4Mode.MISSION,
    pause: Px4Mode.HOLD,
    return: Px4Mode.RETURN,
    land: Px4Mode.LAND,
  },
}

/** Whether it is in a mode that the station's own Pause leads to. */
export function isPaused({ firmware, customMode }: VehicleState): boolean {
  if (firmware === null) return false
  return customMode === MODES[firmware].pause || (firmware === 'plane' && customMode === Plane.GUIDED)
}

/** The steps of each command, as each firmware needs them. Whether a command is wise is judged elsewhere. */
export class Pilot {
  private readonly firmware: Firmware

  constructor(
    private readonly state: VehicleState,
    private readonly signal: AbortSignal,
  ) {
    if (state.firmware === null) throw new Failure('blocked', UNSUPPORTED)
    this.firmware = state.firmware
  }

  async enter(intent: Intent): Promise<void> {
    const mode = MODES[this.firmware][intent]
    const purpose = `enter ${describeMode(this.firmware, mode).mode}`
    const parts = this.firmware === 'px4' ? [(mode >> 16) & 0xff, mode >> 24] : [mode]
    await this.send({ purpose, id: Cmd.DO_SET_MODE, params: [minimal.MavModeFlag.CUSTOM_MODE_ENABLED, ...parts] })
    await this.confirm(purpose, () => this.state.customMode === mode)
  }

  /** Never in the mode that it was left in: a QuadPlane or a rover armed in AUTO sets off at once. */
  async arm(): Promise<void> {
    await this.enter('ready')
    await this.setArmed(true)
  }

  disarm(): Promise<void> {
    return this.setArmed(false)
  }

  async start(): Promise<void> {
    // Leaving AUTO also makes Copter drop the old take-off height, and lets a rover that has finished start again.
    await this.enter('ready')
    // A QuadPlane will not arm while it is still at its last landing.
    if (this.firmware !== 'px4') await this.skipTo(0)
    if (!this.state.telemetry.armed) await this.setArmed(true)
    this.state.forgetMissionProgress()

    const purpose = 'start the mission'
    // In AUTO alone, Copter waits for a throttle stick.
    if (this.firmware === 'copter' || this.firmware === 'px4')
      await this.send({ purpose, id: Cmd.MISSION_START, params: [] })
    else await this.enter('mission')
    await this.confirm(purpose, () => this.state.telemetry.armed && this.state.telemetry.activity === 'mission')
  }

  async goTo(position: Position): Promise<void> {
    const purpose = 'go there'
    const [usualSpeed, changeMode, usualRadius, anyHeading] = [-1, 1, 0, NaN]
    await this.send({
      purpose,
      id: Cmd.DO_REPOSITION,
      params: [usualSpeed, changeMode, usualRadius, anyHeading],
      position,
    })
    const activity = this.firmware === 'px4' ? 'holding' : 'guided'
    await this.confirm(purpose, () => this.state.telemetry.activity === activity)
  }

  /** QLOITER follows the throttle stick, so a QuadPlane on its rotors can wait only in GUIDED, and only if set up to. */
  async pause(): Promise<void> {
    const { contact, parameterEncoding, telemetry } = this.state
    const isHovering = telemetry.vtolState === 'multirotor' || telemetry.vtolState === 'toMultirotor'
    if (this.firmware !== 'plane' || !isHovering) return this.enter('pause')
    const parameters = await new ParameterRead(contact, parameterEncoding, ['Q_GUIDED_MODE']).run(this.signal)
    const { position } = this.state.telemetry
    if (parameters.get('Q_GUIDED_MODE') === 1 && position && this.state.mayBeFlying) return this.goTo(position)
    throw new Failure('blocked', 'A hovering QuadPlane can be paused only in the air, with Q_GUIDED_MODE set to 1.')
  }

  async skipTo(item: number): Promise<void> {
    const purpose = `go to item ${item + 1}`
    await this.send({ purpose, id: Cmd.DO_SET_MISSION_CURRENT, params: [this.state.firstSeq + item] })
    this.state.forgetMissionProgress()
  }

  /** Sends one of the mission's DO items again, as a command. */
  repeat(purpose: string, { command, params }: MissionItem): Promise<void> {
    return this.send({ purpose, id: command, params })
  }

  resetBattery(fraction: number): Promise<void> {
    const [firstBattery, percent] = [1, Math.round(100 * fraction)]
    const id = ardupilotmega.MavCmd.BATTERY_RESET as number
    return this.send({ purpose: 'reset its battery gauge', id, params: [firstBattery, percent] })
  }

  private async setArmed(armed: boolean): Promise<void> {
    const purpose = armed ? 'arm' : 'disarm'
    await this.send({ purpose, id: Cmd.COMPONENT_ARM_DISARM, params: [Number(armed)] })
    await this.confirm(purpose, () => this.state.telemetry.armed === armed)
  }

  private send(command: Command): Promise<void> {
    return new CommandExchange(this.state.contact, command).run(this.signal)
  }

  private confirm(purpose: string, isDone: () => boolean): Promise<void> {
    return new Confirmation(this.state.contact, purpose, isDone).run(this.signal)
  }
}
