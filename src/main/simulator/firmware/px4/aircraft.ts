import { common, minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import type { Result } from '../../autopilot/autopilot'
import { landAndDisarm, landingSpot, returnAndLand } from '../../autopilot/flight'
import type { Hardware } from '../../autopilot/hardware'
import { IdleTimer } from '../../autopilot/idle-timer'
import type { Role } from '../../autopilot/traits'
import type { Aviator } from '../../guidance/aviator'
import { forSeconds, until, type Manoeuvre, type Waypoint } from '../../guidance/pilot'
import { MODES, Px4 } from './px4'

const { MavCmd, MavResult, MavVtolState } = common

/** A multirotor or a VTOL, which keeps its form from one mode to the next. */
export class Px4Aircraft extends Px4<Aviator> {
  private readonly idle = new IdleTimer(this.body)
  private takeoffAltM?: number

  constructor(hardware: Hardware<Aviator>) {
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

  *takeOffInMission(item: MissionItem): Manoeuvre {
    yield* until(() => this.armed, this.pilot.hold())
    yield* this.pilot.takeOff(this.locate(item).altM)
    this.pilot.prefersWing = item.command === MavCmd.NAV_VTOL_TAKEOFF && this.body.airframe.wing !== undefined
  }

  landInMission(at: Waypoint): Manoeuvre {
    return this.pilot.land(at)
  }

  returnHome(): Manoeuvre {
    const place = this.returnPlace()
    const altM = place.altM + this.parameter('RTL_RETURN_ALT')
    return returnAndLand(this, { ...place, altM }, this.parameter('COM_DISARM_LAND'))
  }

  override *afterMission(): Manoeuvre {
    if (this.body.airborne) return yield* super.afterMission()
    this.say('Mission finished, landed')
    yield* forSeconds(this.parameter('COM_DISARM_LAND'), this.pilot.hold())
    this.disarm()
    yield* this.pilot.hold()
  }

  protected override manoeuvreOf(role: Role): Manoeuvre {
    if (role === 'land') return landAndDisarm(this, landingSpot(this), this.parameter('COM_DISARM_LAND'))
    return role === 'takeoff' ? this.takeOffAndHold() : super.manoeuvreOf(role)
  }

  /** A speed is for the form that it is in. */
  protected override changeSpeed(kind: number, speedMps: number): void {
    if (kind <= 1 && this.pilot.prefersWing) this.pilot.wingAirspeedMps = speedMps
    else super.changeSpeed(kind, speedMps)
  }

  protected resetSpeeds(): void {
    this.pilot.speedMps = this.parameter('MPC_XY_CRUISE')
    if (this.body.airframe.wing) this.pilot.wingAirspeedMps = this.parameter('FW_AIRSPD_TRIM')
  }

  private *takeOffAndHold(): Manoeuvre {
    yield* until(() => this.armed, this.pilot.hold())
    this.pilot.prefersWing = false
    yield* this.pilot.takeOff(this.takeoffAltM ?? this.home.place.altM + this.parameter('MIS_TAKEOFF_ALT'))
    this.takeoffAltM = undefined
    this.setMode(MODES.Hold)
  }
}
