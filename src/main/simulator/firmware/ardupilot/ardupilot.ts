import { ardupilotmega, common } from 'node-mavlink'
import { distance } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import { Autopilot, type Result } from '../../autopilot/autopilot'
import { nearest } from '../../autopilot/flight'
import type { Pilot, Waypoint } from '../../guidance/pilot'
import { cameraFeedback } from '../../telemetry/photos'
import { homePosition } from '../../telemetry/position'
import { ArduPilotGauge } from './gauge'
import { batteryArmingProblem, fenceArmingProblem } from './hazards'
import { ITEM_FORMATS } from './items'

const { MavCmd, MavResult, MavSeverity } = common

const CHANGE_MODE = 1

/** What Copter, Plane and Rover 4.5 share. */
export abstract class ArduPilot<P extends Pilot> extends Autopilot<P> {
  readonly gauge = new ArduPilotGauge(this.hardware)
  private unreportedSeq?: number

  override step(): void {
    super.step()
    if (this.unreportedSeq !== undefined) this.reportReached(this.unreportedSeq)
    this.unreportedSeq = undefined
  }

  override armingProblem(): string | undefined {
    return batteryArmingProblem(this) ?? fenceArmingProblem(this) ?? super.armingProblem()
  }

  override arm(force?: boolean): Result {
    if (!this.armed) this.gauge.beforeArming()
    return super.arm(force)
  }

  isStation(systemId: number): boolean {
    return systemId === this.parameter('SYSID_MYGCS')
  }

  obey(command: MissionItem): Result {
    const [first, second] = command.params
    switch (command.command) {
      case MavCmd.DO_SET_MODE:
        return this.setMode(this.modeNumbered(second))
      case MavCmd.MISSION_START:
        return first || second ? MavResult.DENIED : this.startMission()
      case MavCmd.NAV_RETURN_TO_LAUNCH:
        return this.setMode(this.modeFor('return'))
      case MavCmd.DO_REPOSITION:
        return this.reposition(command)
      case ardupilotmega.MavCmd.BATTERY_RESET:
        this.gauge.reset((second || 0) / 100)
        this.failsafes.releaseLatches()
        return MavResult.ACCEPTED
      default:
        return this.act(command)
    }
  }

  override act(item: MissionItem): Result {
    if (item.command !== MavCmd.DO_FENCE_ENABLE) return super.act(item)
    this.hardware.memory.parameters.FENCE_ENABLE.value = item.params[0] === 1 ? 1 : 0
    return MavResult.ACCEPTED
  }

  onItemStarted(seq: number, { command }: MissionItem): void {
    this.say(`Mission: ${seq} ${ITEM_FORMATS[command]?.name}`)
  }

  /** The report waits its turn to be sent, so a DO item that follows a waypoint overwrites its number. */
  onItemReached(seq: number): void {
    this.unreportedSeq = seq
  }

  protected startMission(): Result {
    return this.setMode(this.modeFor('mission'))
  }

  protected refuseArming(problem: string): Result {
    this.say(`Arm: ${problem}`, MavSeverity.CRITICAL)
    return MavResult.FAILED
  }

  protected onHomeSet(): void {
    this.hardware.send(homePosition(this))
  }

  protected onPhoto(): void {
    this.hardware.send(cameraFeedback(this))
  }

  /** The nearest rally point that counts, or else home. Its `altM` is the height to fly at. */
  protected returnPlace(heightAboveHomeM: number): Waypoint {
    const home = { ...this.home.place, altM: this.home.place.altM + heightAboveHomeM }
    const limitM = this.parameter('RALLY_LIMIT_KM') * 1000 || Infinity
    const rally = this.hardware.memory.rally
      .map((item) => this.locateExactly(item))
      .filter((place) => distance(place, this.body.position) <= limitM && this.canReturnTo?.(place) !== false)
    return nearest(this, rally.length === 0 || this.parameter('RALLY_INCL_HOME') ? [home, ...rally] : rally)
  }

  protected canReturnTo?(rallyPoint: Waypoint): boolean

  private reposition(command: MissionItem): Result {
    const [speedMps, flags] = command.params
    if (this.mode.role !== 'guided' && !(flags & CHANGE_MODE)) return MavResult.DENIED
    const to = this.locate(command)
    if (this.parameter('FENCE_ENABLE') && this.fence?.allows(to) === false) return MavResult.DENIED
    const result = this.setMode(this.modeFor('guided'))
    if (result !== MavResult.ACCEPTED) return result
    if (speedMps > 0) this.changeSpeed(1, speedMps)
    this.restart(this.goTo(to))
    return result
  }
}
