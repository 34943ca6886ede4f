import { ardupilotmega, common, minimal } from 'node-mavlink'
import type { Position } from '@shared/geo/earth'
import { Failure } from '../failure'
import type { Adapter, ModeRole } from '../firmware/adapter'
import type { MissionRecord } from '../missions/mission-record'
import { CommandExchange, type Command } from '../protocols/command'
import { Confirmation } from '../protocols/confirmation'
import type { Exchange } from '../protocols/exchange'
import { ParameterRead } from '../protocols/parameter-read'
import { describeMode } from '../state/modes'
import type { VehicleState } from '../state/vehicle-state'
import { UNSUPPORTED } from './blockers'

const { MavCmd: Cmd } = common

/** The steps that commands are made of. The adapter puts them in order, and the blockers judge whether they are wise. */
export class Pilot {
  readonly adapter: Adapter

  constructor(
    readonly state: VehicleState,
    readonly mission: MissionRecord,
    private readonly signal: AbortSignal,
  ) {
    if (state.adapter === null) throw new Failure('blocked', UNSUPPORTED)
    this.adapter = state.adapter
  }

  async enter(role: ModeRole): Promise<void> {
    const mode = this.adapter.modes[role]
    const purpose = `enter ${describeMode(this.state.firmware, mode).mode}`
    const params = [minimal.MavModeFlag.CUSTOM_MODE_ENABLED, ...this.adapter.modeParameters(mode)]
    await this.send({ purpose, id: Cmd.DO_SET_MODE, params })
    await this.confirm(purpose, () => this.state.customMode === mode)
  }

  async setArmed(armed: boolean): Promise<void> {
    const purpose = armed ? 'arm' : 'disarm'
    await this.send({ purpose, id: Cmd.COMPONENT_ARM_DISARM, params: [Number(armed)] })
    await this.confirm(purpose, () => this.state.telemetry.armed === armed)
  }

  async goTo(position: Position): Promise<void> {
    const purpose = 'go there'
    const [usualSpeed, changeMode, usualRadius, anyHeading] = [-1, 1, 0, NaN]
    const params = [usualSpeed, changeMode, usualRadius, anyHeading]
    await this.send({ purpose, id: Cmd.DO_REPOSITION, params, position })
    await this.confirm(purpose, () => this.state.telemetry.activity === this.adapter.goToActivity)
  }

  skipTo(item: number): Promise<void> {
    return this.adapter.setCurrentItem(this, item)
  }

  /** Home then stays there through every arming, until it is reset. */
  async moveHome(position: Position): Promise<void> {
    const wasMoved = this.state.isHomeMoved
    // Even a command that goes unanswered may have moved it.
    this.state.isHomeMoved = true
    try {
      await this.send({ purpose: 'move its home', id: Cmd.DO_SET_HOME, params: [0, 0, 0, NaN], position })
    } catch (error) {
      if (error instanceof Failure && error.outcome === 'refused') this.state.isHomeMoved = wasMoved
      throw error
    }
  }

  async resetHome(): Promise<void> {
    const here = 1
    await this.send({ purpose: 'set its home', id: Cmd.DO_SET_HOME, params: [here] })
    this.state.isHomeMoved = false
  }

  resetBattery(fraction: number): Promise<void> {
    const [firstBattery, percent] = [1, Math.round(100 * fraction)]
    const id = ardupilotmega.MavCmd.BATTERY_RESET as number
    return this.send({ purpose: 'reset its battery gauge', id, params: [firstBattery, percent] })
  }

  async readParameter(name: string): Promise<number | undefined> {
    const { contact, parameterEncoding } = this.state
    return (await this.run(new ParameterRead(contact, parameterEncoding, [name]))).get(name)
  }

  send(command: Command): Promise<void> {
    return this.run(new CommandExchange(this.state.contact, command))
  }

  confirm(purpose: string, isDone: () => boolean): Promise<void> {
    return this.run(new Confirmation(this.state.contact, purpose, isDone))
  }

  run<T>(exchange: Exchange<T>): Promise<T> {
    return exchange.run(this.signal)
  }
}
