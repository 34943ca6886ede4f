import { common } from 'node-mavlink'
import { allows, type FenceShape } from '@shared/mission/fence-shapes'
import type { Message } from '../../link/messages'
import { Exchange } from '../protocols/exchange'
import type { VehicleState } from '../state/vehicle-state'

/** Waits until a fence holds the vehicle and its home, for an autopilot that would otherwise drop it. */
export class FenceCheck extends Exchange<void> {
  /** After a ride, home takes a moment to catch up with the vehicle. */
  protected patienceMs = 5000

  constructor(
    private readonly state: VehicleState,
    private readonly shapes: FenceShape[],
  ) {
    super(state.contact)
  }

  protected transmit(): void {
    if (this.holdsBoth) return this.finish()
    const { REQUEST_MESSAGE } = common.MavCmd
    this.channel.send(common.CommandLong, { command: REQUEST_MESSAGE, _param1: common.HomePosition.MSG_ID })
  }

  protected receive(message: Message): void {
    const isPlace = message instanceof common.HomePosition || message instanceof common.GlobalPositionInt
    if (isPlace && this.holdsBoth) this.finish()
  }

  /** A vehicle that does not know where it is keeps any fence. */
  protected override expire(): void {
    if (this.excluded === null) return this.finish()
    const advice = this.state.mayBeFlying ? '' : ' Upload it once the vehicle stands where the mission starts.'
    this.fail('blocked', `The fence excludes the vehicle's ${this.excluded}, so PX4 would ignore it.${advice}`)
  }

  private get holdsBoth(): boolean {
    return this.state.telemetry.position !== null && this.excluded === null
  }

  private get excluded(): 'home' | 'position' | null {
    const { home, position } = this.state.telemetry
    if (home && !allows(this.shapes, home)) return 'home'
    return position && !allows(this.shapes, position) ? 'position' : null
  }
}
