import { ardupilotmega, common } from 'node-mavlink'
import { distance } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import { Autopilot, type Result } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import { nearest } from '../../autopilot/flight'
import type { Mode } from '../../autopilot/traits'
import type { Pilot, Waypoint } from '../../guidance/pilot'
import { cameraFeedback } from '../../telemetry/photos'
import { ITEM_FORMATS } from './items'

const { MavCmd, MavResult, MavSeverity } = common

const CHANGE_MODE = 1
const FENCE = { ceiling: 1, circle: 2, zones: 4 }

/** The modes that a failsafe parameter's values choose. A value with none only warns. */
export type Responses = Partial<Record<number, Mode>>

/** What Copter, Plane and Rover 4.5 share. */
export abstract class ArduPilot<P extends Pilot> extends Autopilot<P> {
  private unreportedSeq?: number

  override step(): void {
    super.step()
    if (this.unreportedSeq !== undefined) this.reportReached(this.unreportedSeq)
    this.unreportedSeq = undefined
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
        this.body.battery.resetCounter((second || 0) / 100)
        this.failsafes.reset()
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

  protected onPhoto(): void {
    this.hardware.send(cameraFeedback(this))
  }

  /** The nearest rally point that counts, or else home. Its `altM` is the height to fly at. */
  protected returnPlace(heightAboveHomeM: number): Waypoint {
    const home = { ...this.home.place, altM: this.home.place.altM + heightAboveHomeM }
    const limitM = this.parameter('RALLY_LIMIT_KM') * 1000 || Infinity
    const rally = this.hardware.memory.rally
      .map((item) => this.locate(item))
      .filter((place) => distance(place, this.body.position) <= limitM)
    return nearest(this, rally.length === 0 || this.parameter('RALLY_INCL_HOME') ? [home, ...rally] : rally)
  }

  protected batteryHazards(responses: Responses): Hazard[] {
    const { battery } = this.body
    return Object.entries({ CRT: 'critical', LOW: 'low' }).map(([level, word]) => ({
      text: `Battery 1 is ${word}`,
      latches: true,
      isPresent: () =>
        battery.volts < this.parameter(`BATT_${level}_VOLT`) ||
        battery.countedFraction * battery.capacityMah < this.parameter(`BATT_${level}_MAH`),
      response: () => (this.mode.role === 'land' ? undefined : responses[this.parameter(`BATT_FS_${level}_ACT`)]),
    }))
  }

  protected fenceHazard(responses: Responses): Hazard {
    const has = (kind: number): boolean => (this.parameter('FENCE_TYPE') & kind) !== 0
    const isOutside = ({ position, altM }: P['body'], home: Waypoint): boolean =>
      (has(FENCE.ceiling) && altM - home.altM > this.parameter('FENCE_ALT_MAX')) ||
      (has(FENCE.circle) && this.armed && distance(position, home) > this.parameter('FENCE_RADIUS')) ||
      (has(FENCE.zones) && this.fence?.allows(position) === false)
    return {
      text: 'Fence breached',
      isPresent: () => this.parameter('FENCE_ENABLE') > 0 && isOutside(this.body, this.home.place),
      response: () => responses[this.parameter('FENCE_ACTION')],
    }
  }

  protected stationHazard(enable: string, timeout: string, response: () => Mode | undefined): Hazard {
    const isPresent = (): boolean => this.parameter(enable) > 0 && (this.stationSilentS ?? 0) > this.parameter(timeout)
    return { text: 'GCS Failsafe', isPresent, response }
  }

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
