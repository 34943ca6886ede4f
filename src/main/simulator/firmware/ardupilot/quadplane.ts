import { common, minimal } from 'node-mavlink'
import { distance } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import type { Result } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import { landAndDisarm, landingSpot, type Landing } from '../../autopilot/flight'
import type { Hardware } from '../../autopilot/hardware'
import { isLanding } from '../../autopilot/mission-items'
import { Terrain } from '../../autopilot/terrain'
import { modeTable, type Role } from '../../autopilot/traits'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { until, type Leg, type Manoeuvre, type Waypoint } from '../../guidance/pilot'
import { ArduPilot } from './ardupilot'
import { quadPlaneHazards } from './quadplane-failsafes'
import { returnAndLand, returnOnWing } from './quadplane-return'

const { MavCmd, MavResult, MavVtolState } = common

const SETTLE_S = 6
/** The height over which a landing slows. */
const SLOWING_M = 6
/** The cruising speed of ArduPilot's own simulated QuadPlane, which with the default braking asks for 117 m. */
const REFERENCE_AIRSPEED_MPS = 25

const MODES = modeTable({
  FBWA: [5, 'manual', 81],
  MANUAL: [0, 'manual', 81],
  CRUISE: [7, 'manual', 81],
  AUTO: [10, 'mission', 89],
  RTL: [11, 'return', 89],
  LOITER: [12, 'hold', 89],
  CIRCLE: [1, 'hold', 81],
  GUIDED: [15, 'guided', 89],
  QSTABILIZE: [17, 'manual', 81],
  QHOVER: [18, 'manual', 81],
  QLOITER: [19, 'manual', 81],
  QLAND: [20, 'land', 81],
  QRTL: [21, 'return', 89],
})

export class QuadPlane extends ArduPilot<AircraftPilot> {
  /** It asks for terrain, but its landings make no use of it. */
  override readonly terrain = new Terrain(this.hardware)
  private isInLandingSequence = false
  /** A landing was left during its descent, which only a plain waypoint or a change of mode ends. */
  private isDescending = false

  constructor(hardware: Hardware<AircraftPilot>) {
    const type = minimal.MavType.FIXED_WING
    super(hardware, { dialect: 'ardupilot', type, modes: MODES, slowBootS: 24.5, defaultStreamHz: 1 })
    this.onModeEntered()
  }

  override armingProblem(): string | undefined {
    if (this.hardware.conditions.rcLost && this.parameter('THR_FAILSAFE') === 1) return 'Waiting for RC'
    if (this.isInLandingSequence) return 'In landing sequence'
    const speedMps = Math.max(REFERENCE_AIRSPEED_MPS, this.parameter('AIRSPEED_CRUISE'))
    const leastM = (0.75 * speedMps ** 2) / (2 * this.parameter('Q_TRANS_DECEL'))
    const { items } = this.mission
    const isTooShort = (item: MissionItem, seq: number): boolean =>
      seq > 1 &&
      isLanding(item) &&
      items[seq - 1].command === MavCmd.NAV_WAYPOINT &&
      distance(this.locate(items[seq - 1]), this.locate(item)) < leastM
    return items.some(isTooShort) ? `VTOL land too short, min ${Math.round(leastM)}m` : super.armingProblem()
  }

  override obey(command: MissionItem): Result {
    if (command.command === MavCmd.NAV_LOITER_UNLIM) return this.setMode(MODES.LOITER)
    return super.obey(command)
  }

  override act(item: MissionItem): Result {
    if (item.command !== MavCmd.DO_VTOL_TRANSITION) return super.act(item)
    const [state] = item.params
    if (this.mode !== MODES.AUTO || (state !== MavVtolState.FW && state !== MavVtolState.MC)) return MavResult.FAILED
    this.pilot.prefersWing = state === MavVtolState.FW
    return MavResult.ACCEPTED
  }

  override setCurrentItem(seq: number): Result {
    const result = super.setCurrentItem(seq)
    if (result !== MavResult.ACCEPTED) return result
    this.isDescending ||= this.isInLandingSequence && this.pilot.phase === 'landing'
    this.isInLandingSequence = false
    return result
  }

  acceptanceRadiusM(item?: MissionItem): number {
    const ownM = item?.command === MavCmd.NAV_WAYPOINT && this.pilot.prefersWing ? item.params[1] : 0
    return ownM || this.parameter('Q_WP_RADIUS') / 100
  }

  /** On its rotors it arrives at any height, so a hold's time runs while it is still climbing or descending. */
  override *travelInMission({ command }: MissionItem, leg: Leg): Manoeuvre {
    const { pilot, body } = this
    const isHold = command !== MavCmd.NAV_WAYPOINT
    if (isHold && this.isDescending) {
      yield* pilot.land(leg.to, this.landingOn(this.home.place.altM))
      yield* pilot.hold()
    }
    this.isDescending = false
    pilot.descentMps = isHold ? this.parameter('Q_PILOT_SPD_UP') : this.parameter('Q_WP_SPEED_DN') / 100
    yield* until(() => !pilot.prefersWing && distance(body.position, leg.to) <= leg.radiusM, pilot.travel(leg))
  }

  /** Nothing but arming stands between AUTO and the launch. The height is counted from where it stands. */
  *takeOffInMission({ altM }: MissionItem): Manoeuvre {
    yield* until(() => this.armed, this.pilot.hold())
    if (!this.body.airborne) yield* this.pilot.takeOff(this.body.altM + altM)
  }

  /** It slows above the item's own altitude. */
  landInMission(item: MissionItem): Manoeuvre {
    this.isInLandingSequence = true
    const ground = this.locateExactly(item)
    return landAndDisarm(this, ground, this.landingOn(ground.altM))
  }

  returnHome(): Manoeuvre {
    const homeAltM = this.home.place.altM
    if (this.mode === MODES.QRTL) {
      return returnAndLand(this, this.returnPlace(this.parameter('Q_RTL_ALT')), this.landingOn(homeAltM))
    }
    const heightM = this.parameter('RTL_ALTITUDE')
    return returnOnWing(this, this.returnPlace(heightM < 0 ? this.body.altM - homeAltM : heightM))
  }

  *afterMission(): Manoeuvre {
    if (this.body.airborne) this.setMode(MODES.RTL)
    yield* this.pilot.hold()
  }

  protected override *goTo(to: Waypoint): Manoeuvre {
    yield* this.travelTo(to)
    if (this.mode === MODES.GUIDED && this.parameter('Q_GUIDED_MODE')) this.pilot.prefersWing = false
    yield* this.pilot.hold(to)
  }

  /** Entering AUTO forgets an earlier DO_VTOL_TRANSITION: unless told otherwise, it flies on the wing. */
  protected override onModeEntered(): void {
    super.onModeEntered()
    const { mode, body } = this
    this.isDescending = false
    if (mode === MODES.QRTL) this.pilot.prefersWing = body.form === 'wing'
    else if (mode === MODES.AUTO) this.pilot.prefersWing = this.parameter('Q_ENABLE') !== 2
    else if (mode === MODES.GUIDED) this.pilot.prefersWing = body.form === 'wing' || !this.parameter('Q_GUIDED_MODE')
    else this.pilot.prefersWing = !mode.name.startsWith('Q')
  }

  protected override manoeuvreOf(role: Role): Manoeuvre {
    return role === 'land'
      ? landAndDisarm(this, landingSpot(this), this.landingOn(this.home.place.altM))
      : super.manoeuvreOf(role)
  }

  /** An airspeed is for the wing alone. The rotors keep to Q_WP_SPEED, whatever the mission says. */
  protected override changeSpeed(kind: number, speedMps: number): void {
    if (kind === 0) this.pilot.wingAirspeedMps = speedMps
  }

  protected resetSpeeds(): void {
    this.pilot.speedMps = this.parameter('Q_WP_SPEED') / 100
    this.pilot.climbMps = this.parameter('Q_WP_SPEED_UP') / 100
    this.pilot.descentMps = this.parameter('Q_WP_SPEED_DN') / 100
    this.pilot.wingAirspeedMps = this.parameter('AIRSPEED_CRUISE')
  }

  protected modeProblem(): string | undefined {
    const { role, name } = this.mode
    return role === 'return' || role === 'land' ? `${name} mode not armable` : undefined
  }

  protected onArmed(): void {
    this.home.set()
    this.say('Throttle armed')
    this.onModeEntered()
    this.restart()
  }

  protected onDisarmed(): void {
    this.say('Throttle disarmed')
  }

  protected updateHome(): void {
    this.home.follow()
  }

  protected hazards(): Hazard[] {
    return quadPlaneHazards(this)
  }

  /** `groundAltM` is where it expects the ground. */
  private landingOn(groundAltM: number): Landing {
    const slowBelowM = this.parameter('Q_LAND_FINAL_ALT')
    return {
      heightM: () => this.body.altM - groundAltM,
      fastMps: this.parameter('Q_WP_SPEED_DN') / 100,
      fastAboveM: slowBelowM + SLOWING_M,
      slowMps: this.parameter('Q_LAND_FINAL_SPD'),
      slowBelowM,
      settleS: SETTLE_S,
    }
  }
}
