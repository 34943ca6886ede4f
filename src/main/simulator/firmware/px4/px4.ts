import { common, type minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import { Autopilot, type Result } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import { nearest } from '../../autopilot/flight'
import type { Hardware } from '../../autopilot/hardware'
import { isNavigation } from '../../autopilot/mission-runner'
import { modeTable, type Mode } from '../../autopilot/traits'
import type { Manoeuvre, Pilot, Waypoint } from '../../guidance/pilot'
import { cameraImageCaptured, cameraTrigger } from '../../telemetry/photos'

const { MavCmd, MavResult, MavSeverity } = common

const CHANGE_MODE = 1
const custom = (main: number, sub = 0): number => (main << 16) | (sub << 24)

export const MODES = modeTable({
  Hold: [custom(4, 3), 'hold', 29],
  Manual: [custom(1), 'manual', 81],
  Altitude: [custom(2), 'manual', 81],
  Position: [custom(3), 'manual', 81],
  Takeoff: [custom(4, 2), 'takeoff', 29],
  Mission: [custom(4, 4), 'mission', 29],
  Return: [custom(4, 5), 'return', 29],
  Land: [custom(4, 6), 'land', 29],
})

/** What PX4's aircraft and rovers share. */
export abstract class Px4<P extends Pilot> extends Autopilot<P> {
  constructor(hardware: Hardware<P>, type: minimal.MavType) {
    super(hardware, { dialect: 'px4', type, modes: MODES, slowBootS: 25, defaultStreamHz: 2 })
  }

  obey(command: MissionItem): Result {
    const [first, second, third] = command.params
    switch (command.command) {
      case MavCmd.DO_SET_MODE:
        return this.setMode(this.modeNumbered(custom(second, third)))
      case MavCmd.MISSION_START:
        return this.startMission(first)
      case MavCmd.NAV_RETURN_TO_LAUNCH:
        return this.setMode(MODES.Return)
      case MavCmd.DO_REPOSITION:
        return this.reposition(command)
      default:
        return this.act(command)
    }
  }

  override setMode(mode: Mode | undefined): Result {
    return super.setMode(mode) === MavResult.ACCEPTED ? MavResult.ACCEPTED : MavResult.TEMPORARILY_REJECTED
  }

  /** Its trigger fires as soon as a distance is set. */
  override act(item: MissionItem): Result {
    const [spacingM, shutter] = item.params
    const startsTrigger = item.command === MavCmd.DO_SET_CAM_TRIGG_DIST && spacingM > 0
    return super.act(startsTrigger ? { ...item, params: [spacingM, shutter, 1, 0] } : item)
  }

  acceptanceRadiusM(item?: MissionItem): number {
    return (item?.command === MavCmd.NAV_WAYPOINT && item.params[1]) || this.parameter('NAV_ACC_RAD')
  }

  afterMission(): Manoeuvre {
    this.say('Mission finished, loitering')
    return this.pilot.hold()
  }

  onItemStarted(): void {}

  onItemReached(seq: number, item: MissionItem): void {
    if (isNavigation(item)) this.reportReached(seq)
  }

  /** The nearest of home and the rally points; `RTL_TYPE` 1 leaves home out. Its `altM` is that of the ground there. */
  protected returnPlace(): Waypoint {
    const rally = this.hardware.memory.rally.map((item) => ({
      ...this.locate(item),
      ...(item.altM === 0 && { altM: this.home.place.altM }),
    }))
    return nearest(this, rally.length > 0 && this.parameter('RTL_TYPE') === 1 ? rally : [this.home.place, ...rally])
  }

  protected override entryProblem(mode: Mode): string | undefined {
    return mode === MODES.Mission && this.mission.length === 0 ? 'no valid mission' : super.entryProblem(mode)
  }

  protected modeProblem(): string | undefined {
    const { role, name } = this.mode
    return role === 'return' || role === 'land' ? `${name} mode not armable` : undefined
  }

  protected refuseArming(problem: string): Result {
    this.say(`Arming denied: ${problem}`, MavSeverity.CRITICAL)
    return MavResult.TEMPORARILY_REJECTED
  }

  protected onArmed(): void {
    this.home.set()
    this.say('Armed by external command')
    this.resetSpeeds()
    this.restart()
  }

  protected onDisarmed(): void {
    this.say('Disarmed')
  }

  protected onPhoto(): void {
    this.hardware.send(cameraTrigger(this))
    this.hardware.send(cameraImageCaptured(this))
  }

  protected updateHome(): void {
    this.home.follow()
  }

  protected hazards(): Hazard[] {
    const { Hold, Return, Land } = MODES
    const isBelow = (threshold: string) => (): boolean => this.body.battery.fraction < this.parameter(threshold)
    const choice = (name: string, modes: Partial<Record<number, Mode>>) => (): Mode | undefined =>
      this.mode === Land ? undefined : modes[this.parameter(name)]
    const isStationLost = (): boolean =>
      this.parameter('NAV_DLL_ACT') > 0 && (this.stationSilentS ?? 0) > this.parameter('COM_DL_LOSS_T')
    return [
      { text: 'No valid position estimate', isPresent: () => !this.estimator.isHealthy, response: () => Land },
      { text: 'Low battery', isPresent: isBelow('BAT_LOW_THR'), response: () => undefined },
      {
        text: 'Critical battery',
        isPresent: isBelow('BAT_CRIT_THR'),
        response: choice('COM_LOW_BAT_ACT', { 2: Land, 3: Return }),
      },
      {
        text: 'Emergency battery level',
        isPresent: isBelow('BAT_EMERGEN_THR'),
        response: choice('COM_LOW_BAT_ACT', { 2: Land, 3: Land }),
      },
      {
        text: 'Geofence violated',
        isPresent: () => this.parameter('GF_ACTION') > 0 && this.fence?.allows(this.body.position) === false,
        response: choice('GF_ACTION', { 2: Hold, 3: Return, 5: Land }),
      },
      {
        text: 'Connection to ground station lost',
        isPresent: isStationLost,
        response: choice('NAV_DLL_ACT', { 1: Hold, 2: Return, 3: Land }),
      },
    ]
  }

  /** It arms by itself. A first item of -1 means the current one. */
  private startMission(firstSeq: number): Result {
    if (this.mission.length === 0 || !(firstSeq >= -1 && firstSeq < this.mission.length)) return MavResult.DENIED
    if (firstSeq >= 0) this.setCurrentItem(Math.trunc(firstSeq))
    const result = this.setMode(MODES.Mission)
    if (result !== MavResult.ACCEPTED) return result
    if (this.mission.state !== 'running') this.restart()
    return this.arm()
  }

  /** With no position, this is how a station pauses it. The altitude is above sea level in every frame. */
  private reposition(command: MissionItem): Result {
    const [speedMps, flags] = command.params
    if (this.mode !== MODES.Hold && !(flags & CHANGE_MODE)) return MavResult.UNSUPPORTED
    const result = this.setMode(MODES.Hold)
    if (speedMps > 0) this.changeSpeed(1, speedMps)
    const moves = command.lat !== 0 || command.altM
    this.restart(moves ? this.goTo(this.locate({ ...command, frame: common.MavFrame.GLOBAL })) : this.pilot.hold())
    return result
  }
}
