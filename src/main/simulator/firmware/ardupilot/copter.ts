import { common, minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import type { Result } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import { landAndDisarm, landingSpot, type Landing } from '../../autopilot/flight'
import type { Hardware } from '../../autopilot/hardware'
import { IdleTimer } from '../../autopilot/idle-timer'
import { isTakeoff } from '../../autopilot/mission-items'
import { Terrain } from '../../autopilot/terrain'
import { modeTable, type Mode, type Role } from '../../autopilot/traits'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { here, until, type Manoeuvre, type Waypoint } from '../../guidance/pilot'
import { ArduPilot } from './ardupilot'
import { copterHazards } from './copter-failsafes'
import { returnStraightTo } from './copter-return'
import { isWithinFence } from './hazards'

const { MavCmd, MavResult } = common

const SETTLE_S = 2
const AUTO_OPTIONS = { allowArming: 1, takeOffUnprompted: 2 }
const SPEED_KIND = { climb: 2, descent: 3 }
const CONTINUE_AFTER_LANDING = 4

const MODES = modeTable({
  STABILIZE: [0, 'manual', 81],
  ALT_HOLD: [2, 'manual', 81],
  AUTO: [3, 'mission', 89],
  GUIDED: [4, 'guided', 89],
  LOITER: [5, 'manual', 89],
  RTL: [6, 'return', 89],
  LAND: [9, 'land', 81],
  POSHOLD: [16, 'manual', 89],
  BRAKE: [17, 'hold', 89],
})

export class Copter extends ArduPilot<AircraftPilot> {
  /** In AUTO, the motors idle until the pilot raises the throttle or a station starts the mission. */
  private isReleased = false
  override readonly terrain = new Terrain(this.hardware)
  private readonly idle = new IdleTimer(this.body)

  constructor(hardware: Hardware<AircraftPilot>) {
    const type = minimal.MavType.QUADROTOR
    super(hardware, { dialect: 'ardupilot', type, modes: MODES, slowBootS: 40, defaultStreamHz: 0 })
  }

  override step(): void {
    super.step()
    this.isReleased = this.armed && (this.isReleased || this.body.airborne)
    this.idle.step(this.body.demand.climbMps > 0)
    if (this.idle.idleS > (this.parameter('DISARM_DELAY') || Infinity)) this.disarm()
  }

  override tick(linkS: number): void {
    super.tick(linkS)
    this.idle.tick(linkS)
  }

  override armingProblem(): string | undefined {
    if (this.hardware.conditions.rcLost && this.parameter('FS_THR_ENABLE')) return 'RC not found'
    return super.armingProblem()
  }

  override obey(command: MissionItem): Result {
    switch (command.command) {
      case MavCmd.NAV_TAKEOFF:
        if (this.mode !== MODES.GUIDED || !this.armed || this.body.airborne || !(command.altM > 0)) break
        this.restart(this.climbAndHold(this.home.place.altM + command.altM))
        return MavResult.ACCEPTED
      case MavCmd.NAV_LAND:
        return this.setMode(MODES.LAND)
      case MavCmd.NAV_LOITER_UNLIM:
        return this.setMode(MODES.LOITER)
      case MavCmd.DO_PAUSE_CONTINUE:
        if (this.mode !== MODES.AUTO && this.mode !== MODES.GUIDED) break
        this.interruption = command.params[0] === 0 ? this.pilot.hold() : undefined
        return MavResult.ACCEPTED
      case MavCmd.DO_CHANGE_SPEED:
        if (this.mode !== MODES.AUTO && this.mode !== MODES.GUIDED) break
        return this.act(command)
      default:
        return super.obey(command)
    }
    return MavResult.FAILED
  }

  acceptanceRadiusM(): number {
    return this.parameter('WPNAV_RADIUS') / 100
  }

  /** The item was read when the mode was entered, so an upload since then has not changed its altitude. */
  *takeOffInMission(item: MissionItem): Manoeuvre {
    const mayLift = (): boolean =>
      this.isReleased || (this.armed && (this.parameter('AUTO_OPTIONS') & AUTO_OPTIONS.takeOffUnprompted) !== 0)
    yield* until(mayLift, this.pilot.hold())
    yield* this.pilot.takeOff(this.locate(item).altM)
  }

  landInMission(item: MissionItem): Manoeuvre {
    const at = this.locate(item)
    const fliesAgain = this.mission.items.slice(this.mission.current).some(isTakeoff)
    const continues = fliesAgain && this.parameter('MIS_OPTIONS') & CONTINUE_AFTER_LANDING
    return continues ? this.pilot.land(at, this.landing) : landAndDisarm(this, at, this.landing)
  }

  returnHome(): Manoeuvre {
    return returnStraightTo(this, this.returnPlace(0), this.landing)
  }

  afterMission(): Manoeuvre {
    return this.pilot.hold()
  }

  override onItemReached(seq: number): void {
    this.reportReached(seq)
  }

  override onCurrentItemChanged(): void {
    if (this.body.airborne) super.onCurrentItemChanged()
  }

  protected override startMission(): Result {
    const result = super.startMission()
    if (result !== MavResult.ACCEPTED) return result
    this.isReleased = this.armed
    if (this.mission.state !== 'running') this.restart()
    return result
  }

  protected override entryProblem(mode: Mode): string | undefined {
    if (mode === MODES.AUTO && this.armed) {
      const next = this.mission.nextNavigation
      if (!next) return 'init failed'
      if (!this.body.airborne && !isTakeoff(next)) return 'Missing Takeoff Cmd'
    }
    return super.entryProblem(mode)
  }

  protected override manoeuvreOf(role: Role): Manoeuvre {
    return role === 'land' ? landAndDisarm(this, landingSpot(this), this.landing) : super.manoeuvreOf(role)
  }

  protected modeProblem(): string | undefined {
    const { role, name } = this.mode
    const isAllowedInAuto = role === 'mission' && this.parameter('AUTO_OPTIONS') & AUTO_OPTIONS.allowArming
    return role === 'manual' || role === 'guided' || isAllowedInAuto ? undefined : `${name} mode not armable`
  }

  protected onArmed(): void {
    this.home.set()
    this.terrain.setReference(here(this.body))
    this.say('Arming motors')
    if (this.mode !== MODES.AUTO) this.restart()
  }

  protected onDisarmed(): void {
    this.say('Disarming motors')
    this.isReleased = false
    this.mission.rewind()
    this.resetSpeeds()
    this.restart()
  }

  protected updateHome(): void {
    if (!this.home.isSet) this.home.set()
  }

  protected override changeSpeed(kind: number, speedMps: number): void {
    if (kind === SPEED_KIND.climb) this.pilot.climbMps = speedMps
    else if (kind === SPEED_KIND.descent) this.pilot.descentMps = speedMps
    else super.changeSpeed(kind, speedMps)
  }

  protected resetSpeeds(): void {
    this.pilot.speedMps = this.parameter('WPNAV_SPEED') / 100
    this.pilot.climbMps = this.parameter('WPNAV_SPEED_UP') / 100
    this.pilot.descentMps = this.parameter('WPNAV_SPEED_DN') / 100
    this.pilot.jerkMps3 = this.parameter('WPNAV_JERK')
  }

  protected hazards(): Hazard[] {
    return copterHazards(this)
  }

  /** A rally point outside the fence is passed over. */
  protected override canReturnTo(place: Waypoint): boolean {
    return isWithinFence(this, place)
  }

  /** With no terrain data, it takes the ground to be level with home. */
  private get landing(): Landing {
    const slowBelowM = this.parameter('LAND_ALT_LOW') / 100
    const fastMps = (this.parameter('LAND_SPEED_HIGH') || this.parameter('WPNAV_SPEED_DN')) / 100
    return {
      heightM: () => this.body.altM - (this.terrain.groundM(this.body.position) ?? this.home.place.altM),
      fastMps,
      fastAboveM: slowBelowM + fastMps,
      slowMps: this.parameter('LAND_SPEED') / 100,
      slowBelowM,
      settleS: SETTLE_S,
    }
  }

  private *climbAndHold(altM: number): Manoeuvre {
    yield* this.pilot.takeOff(altM)
    yield* this.pilot.hold({ ...this.body.position, altM })
  }
}
