import { common, minimal } from 'node-mavlink'
import { distance } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import type { Result } from '../../autopilot/autopilot'
import { landAndDisarm, landingSpot, type Landing } from '../../autopilot/flight'
import type { Hardware } from '../../autopilot/hardware'
import { IdleTimer } from '../../autopilot/idle-timer'
import { hasPosition } from '../../autopilot/mission-items'
import type { Role } from '../../autopilot/traits'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { forSeconds, until, type Leg, type Manoeuvre } from '../../guidance/pilot'
import { destinationOf, type MissionLanding } from './destination'
import { MODES } from './modes'
import { Px4 } from './px4'
import { returnTo } from './return'

const { MavCmd, MavResult, MavVtolState } = common

const WING_ACCEPTANCE_M = 25
const NO_BEARING_WITHIN_M = 1
const LEVEL_WITHIN_M = 0.8

/** A multirotor or a VTOL, which keeps its form from one mode to the next. */
export class Px4Aircraft extends Px4<AircraftPilot> {
  private readonly idle = new IdleTimer(this.body)
  private takeoffAltM?: number

  constructor(hardware: Hardware<AircraftPilot>) {
    super(hardware, hardware.pilot.body.airframe.wing ? minimal.MavType.VTOL_FIXEDROTOR : minimal.MavType.QUADROTOR)
  }

  override step(): void {
    super.step()
    this.idle.step(this.body.demand.climbMps > 0)
    const limitS = this.parameter('COM_DISARM_PRFLT')
    if (limitS > 0 && this.idle.idleS > limitS) this.disarm()
  }

  override tick(linkS: number): void {
    super.tick(linkS)
    this.idle.tick(linkS)
  }

  override obey(command: MissionItem): Result {
    if (command.command === MavCmd.NAV_LAND) return this.setMode(MODES.Land)
    if (command.command !== MavCmd.NAV_TAKEOFF) return super.obey(command)
    this.takeoffAltM = command.altM > this.body.altM ? command.altM : undefined
    return this.setMode(MODES.Takeoff)
  }

  override act(item: MissionItem): Result {
    if (item.command !== MavCmd.DO_VTOL_TRANSITION || !this.body.airframe.wing) return super.act(item)
    this.pilot.prefersWing = item.params[0] === MavVtolState.FW
    this.resetSpeeds()
    return MavResult.ACCEPTED
  }

  /** On its rotors, a VTOL first turns to face the next place. With that right below it, the turn never ends. */
  *beforeAction({ command }: MissionItem): Manoeuvre {
    const { body, pilot } = this
    const next = this.mission.nextNavigation
    const turns = command === MavCmd.DO_VTOL_TRANSITION && body.airframe.wing && body.airborne && body.form === 'rotor'
    if (!turns || !next || distance(body.position, this.locate(next)) > NO_BEARING_WITHIN_M) return
    yield* forSeconds(this.parameter('MIS_YAW_TMT'), pilot.hold())
    this.say('Unable to reach heading within timeout', common.MavSeverity.CRITICAL)
    this.arbiter.respond(MODES.Return, this.parameter('COM_FAIL_ACT_T'))
    yield* pilot.hold()
  }

  override acceptanceRadiusM(item?: MissionItem): number {
    return Math.max(super.acceptanceRadiusM(item), this.pilot.prefersWing ? WING_ACCEPTANCE_M : 0)
  }

  /** LOITER_TO_ALT keeps the present height until it has arrived. */
  override *travelInMission(item: MissionItem, leg: Leg): Manoeuvre {
    const { pilot, body } = this
    if (item.command !== MavCmd.NAV_LOITER_TO_ALT) return yield* pilot.travel(leg)
    const level = { ...leg, to: { ...leg.to, altM: body.altM } }
    yield* until(() => this.isAtLoiter(item, leg.to), pilot.travel(level))
    yield* until(() => Math.abs(body.altM - leg.to.altM) < LEVEL_WITHIN_M, pilot.hold(leg.to))
  }

  *takeOffInMission(item: MissionItem): Manoeuvre {
    yield* until(() => this.armed, this.pilot.hold())
    yield* this.pilot.takeOff(this.locate(item).altM)
    this.pilot.prefersWing = item.command === MavCmd.NAV_VTOL_TAKEOFF && this.body.airframe.wing !== undefined
  }

  /** No beacon is simulated, so a precision landing descends wherever the aircraft is once it is near. */
  *landInMission(item: MissionItem): Manoeuvre {
    const { body, pilot } = this
    const at = this.locate(item)
    const seeksBeacon = item.params[1] > 0
    const isNear = (): boolean => distance(body.position, at) <= this.parameter('NAV_ACC_RAD') && body.form === 'rotor'
    yield* until(() => seeksBeacon && isNear(), pilot.land(at, this.landing))
    if (body.airborne) yield* pilot.land(body.position, this.landing)
  }

  /** A mission that is already on its landing carries on. */
  returnHome(): Manoeuvre {
    const landing = this.missionLanding
    const wasInMission = this.mode === MODES.Return && this.previousMode === MODES.Mission
    if (landing && wasInMission && this.isOnLanding(landing)) return this.mission.run()
    return returnTo(this, destinationOf(this, landing), this.landing)
  }

  returnTimeS(): number | undefined {
    const { airborne, position, altM, form } = this.body
    if (!airborne) return undefined
    const { place } = destinationOf(this, this.missionLanding)
    const speedMps = this.parameter(form === 'wing' ? 'FW_AIRSPD_TRIM' : 'MPC_XY_CRUISE')
    return distance(position, place) / speedMps + Math.max(0, altM - place.altM) / this.parameter('MPC_Z_V_AUTO_DN')
  }

  override *afterMission(): Manoeuvre {
    if (this.body.airborne) return yield* super.afterMission()
    this.say('Mission finished, landed')
    yield* forSeconds(this.parameter('COM_DISARM_LAND'), this.pilot.hold())
    this.disarm()
    yield* this.pilot.hold()
  }

  protected override manoeuvreOf(role: Role): Manoeuvre {
    if (role === 'land') return landAndDisarm(this, landingSpot(this), this.landing)
    return role === 'takeoff' ? this.takeOffAndHold() : super.manoeuvreOf(role)
  }

  /** Any kind of speed, even a rate of descent, is taken as the cruising speed of the form that it is in. */
  protected override changeSpeed(_: number, speedMps: number): void {
    if (this.pilot.prefersWing) this.pilot.wingAirspeedMps = speedMps
    else this.pilot.speedMps = speedMps
  }

  protected resetSpeeds(): void {
    this.pilot.speedMps = this.parameter('MPC_XY_CRUISE')
    this.pilot.climbMps = this.parameter('MPC_Z_V_AUTO_UP')
    this.pilot.descentMps = this.parameter('MPC_Z_V_AUTO_DN')
    if (this.body.airframe.wing) this.pilot.wingAirspeedMps = this.parameter('FW_AIRSPD_TRIM')
  }

  /** With no rangefinder, it takes the ground to be level with home. */
  private get landing(): Landing {
    return {
      heightM: () => this.body.altM - this.home.place.altM,
      fastMps: this.parameter('MPC_Z_V_AUTO_DN'),
      fastAboveM: this.parameter('MPC_LAND_ALT1'),
      slowMps: this.parameter('MPC_LAND_SPEED'),
      slowBelowM: this.parameter('MPC_LAND_ALT2'),
      settleS: this.parameter('COM_DISARM_LAND'),
    }
  }

  private isAtLoiter(item: MissionItem, centre = this.locate(item)): boolean {
    const radiusM = Math.abs(item.params[1]) || this.parameter('NAV_LOITER_RAD')
    return distance(this.body.position, centre) <= this.acceptanceRadiusM() + radiusM
  }

  /** Past the first place after DO_LAND_START, or already circling down there. */
  private isOnLanding({ startSeq }: MissionLanding): boolean {
    const { items, current } = this.mission
    const firstSeq = items.findIndex((item, seq) => seq > startSeq && hasPosition(item))
    if (current !== firstSeq) return firstSeq >= 0 && current > firstSeq
    return items[current].command === MavCmd.NAV_LOITER_TO_ALT && this.isAtLoiter(items[current])
  }

  private *takeOffAndHold(): Manoeuvre {
    yield* until(() => this.armed, this.pilot.hold())
    this.pilot.prefersWing = false
    yield* this.pilot.takeOff(this.takeoffAltM ?? this.home.place.altM + this.parameter('MIS_TAKEOFF_ALT'))
    this.takeoffAltM = undefined
    this.setMode(MODES.Hold)
  }
}
