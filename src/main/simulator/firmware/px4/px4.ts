import { common, minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import { create } from '../../../link/messages'
import { Autopilot, type Result } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import type { Hardware } from '../../autopilot/hardware'
import { isNavigation } from '../../autopilot/mission-items'
import type { Mode, Role } from '../../autopilot/traits'
import type { Manoeuvre, Pilot } from '../../guidance/pilot'
import { NO_ITEM } from '../../protocol/wire-items'
import { cameraImageCaptured, cameraTrigger } from '../../telemetry/photos'
import { homePosition } from '../../telemetry/position'
import { missionLandingOf, type MissionLanding } from './destination'
import { Px4Gauge } from './gauge'
import { px4Hazards } from './hazards'
import { MissionCheck } from './mission-check'
import { ModeArbiter } from './mode-arbiter'
import { customMode, MODES } from './modes'
import { Resumption } from './resumption'

const { MavCmd, MavResult, MavSeverity } = common

const CHANGE_MODE = 1
const CHUNK = 50

/** What PX4's aircraft and rovers share. */
export abstract class Px4<P extends Pilot> extends Autopilot<P> {
  readonly gauge = new Px4Gauge(this.hardware)
  readonly arbiter = new ModeArbiter((mode) => this.failTo(mode))
  needsRc = false
  private readonly check = new MissionCheck(this)
  private readonly resumption = new Resumption(this)
  private hasCurrent = true
  private texts = 0

  constructor(hardware: Hardware<P>, type: minimal.MavType) {
    super(hardware, { dialect: 'px4', type, modes: MODES, slowBootS: 25, defaultStreamHz: 2 })
  }

  override get reportedSeq(): number {
    return this.check.isChecking && !this.hasCurrent ? NO_ITEM : this.mission.current
  }

  /** A long text goes in chunks, of which the last is not full. */
  override say(text: string, severity = MavSeverity.INFO): void {
    const id = ++this.texts % 2 ** 16
    for (let chunkSeq = 0; chunkSeq * CHUNK <= text.length; chunkSeq++) {
      const chunk = text.slice(chunkSeq * CHUNK, (chunkSeq + 1) * CHUNK)
      this.hardware.send(create(common.StatusText, { text: chunk, severity, id, chunkSeq }))
    }
  }

  obey(command: MissionItem): Result {
    const [first, second, third] = command.params
    switch (command.command) {
      case MavCmd.DO_SET_MODE:
        return this.setMode(this.modeNumbered(customMode(second, third)))
      case MavCmd.MISSION_START:
        return this.startMission(first)
      case MavCmd.NAV_RETURN_TO_LAUNCH:
        return this.setMode(MODES.Return)
      case MavCmd.DO_REPOSITION:
        return this.reposition(command)
      case MavCmd.DO_SET_HOME:
        this.act(command)
        if (first === 1) this.home.unlock()
        return MavResult.ACCEPTED
      default:
        return this.act(command)
    }
  }

  override step(): void {
    super.step()
    this.arbiter.step()
    this.needsRc ||= !this.hardware.conditions.rcLost
  }

  override tick(linkS: number): void {
    super.tick(linkS)
    this.check.tick(linkS)
  }

  override onNewMission(hasCurrent: boolean): void {
    this.hasCurrent = hasCurrent
    this.check.begin()
    this.resumption.onPlaceChanged()
  }

  override setCurrentItem(seq: number): Result {
    if (seq !== this.mission.current) this.resumption.onPlaceChanged()
    return super.setCurrentItem(seq)
  }

  override setMode(mode: Mode | undefined): Result {
    if (!mode || super.setMode(mode) !== MavResult.ACCEPTED) return MavResult.TEMPORARILY_REJECTED
    this.arbiter.intend(mode)
    return MavResult.ACCEPTED
  }

  /** A failsafe's mode leaves the intended one as it is. */
  override failTo(mode: Mode): void {
    if (super.setMode(mode) !== MavResult.ACCEPTED) super.setMode(MODES.Land)
  }

  isStation(_: number, type: minimal.MavType): boolean {
    return type === minimal.MavType.GCS
  }

  abstract returnTimeS(): number | undefined

  /** Its trigger fires as soon as a distance is set. */
  override act(item: MissionItem): Result {
    const [spacingM, shutter] = item.params
    const startsTrigger = item.command === MavCmd.DO_SET_CAM_TRIGG_DIST && spacingM > 0
    return super.act(startsTrigger ? { ...item, params: [spacingM, shutter, 1, 0] } : item)
  }

  acceptanceRadiusM(item?: MissionItem): number {
    return (item?.command === MavCmd.NAV_WAYPOINT && item.params[1]) || this.parameter('NAV_ACC_RAD')
  }

  *afterMission(): Manoeuvre {
    this.say('Mission finished, loitering')
    if (this.armed) this.setMode(MODES.Hold)
    yield* this.pilot.hold()
  }

  onItemStarted(seq: number, item: MissionItem): void {
    this.resumption.onItemStarted(seq, item)
  }

  onItemReached(seq: number, item: MissionItem): void {
    if (isNavigation(item)) this.reportReached(seq)
  }

  protected get missionLanding(): MissionLanding | undefined {
    return this.check.isValid ? missionLandingOf(this.mission.items) : undefined
  }

  protected override entryProblem(mode: Mode): string | undefined {
    return mode === MODES.Mission && !this.check.isValid ? 'no valid mission' : super.entryProblem(mode)
  }

  protected override onModeEntered(): void {
    super.onModeEntered()
    if (this.previousMode === MODES.Mission) this.resumption.onMissionLeft()
  }

  protected override manoeuvreOf(role: Role): Manoeuvre {
    if (role === 'mission' && this.armed) this.resumption.prepare()
    return super.manoeuvreOf(role)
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
    this.needsRc = false
    this.resetSpeeds()
    this.restart()
  }

  protected onDisarmed(): void {
    this.say('Disarmed')
    this.arbiter.intend(this.mode)
  }

  protected onHomeSet(): void {
    this.hardware.send(homePosition(this))
  }

  protected onPhoto(): void {
    this.hardware.send(cameraTrigger(this))
    this.hardware.send(cameraImageCaptured(this))
  }

  protected updateHome(): void {
    this.home.follow()
  }

  protected hazards(): Hazard[] {
    return px4Hazards(this)
  }

  /** It arms by itself. A first item of -1 means the current one. */
  private startMission(firstSeq: number): Result {
    if (!this.check.isValid) {
      this.say('Mission start denied! No valid mission', MavSeverity.CRITICAL)
      return MavResult.DENIED
    }
    if (!(firstSeq >= -1 && firstSeq < this.mission.length)) return MavResult.DENIED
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
