import { common, minimal } from 'node-mavlink'
import type { Hazard } from '../../autopilot/failsafes'
import type { Hardware } from '../../autopilot/hardware'
import { modeTable, type Mode } from '../../autopilot/traits'
import type { RoverPilot } from '../../guidance/rover-pilot'
import type { Manoeuvre, Waypoint } from '../../guidance/pilot'
import { ArduPilot } from './ardupilot'
import { batteryHazards, fenceHazard, isStationLost } from './hazards'

const CONTINUE_IN_AUTO = 2

const MODES = modeTable({
  MANUAL: [0, 'manual', 65],
  STEERING: [3, 'manual', 65],
  HOLD: [4, 'hold', 1],
  LOITER: [5, 'hold', 9],
  AUTO: [10, 'mission', 9],
  RTL: [11, 'return', 9],
  GUIDED: [15, 'guided', 9],
})

/** Its MISSION_START only enters AUTO, so it does nothing on a rover that a finished mission has left there. */
export class ArduRover extends ArduPilot<RoverPilot> {
  constructor(hardware: Hardware<RoverPilot>) {
    const type = minimal.MavType.GROUND_ROVER
    super(hardware, { dialect: 'ardupilot', type, modes: MODES, slowBootS: 41, defaultStreamHz: 1 })
  }

  acceptanceRadiusM(): number {
    return this.parameter('WP_RADIUS')
  }

  /** It skips the items that are for aircraft. */
  *takeOffInMission(): Manoeuvre {
    yield
  }

  *landInMission(): Manoeuvre {
    yield
  }

  *returnHome(): Manoeuvre {
    yield* this.travelTo(this.returnPlace(0))
    yield* this.pilot.hold()
  }

  afterMission(): Manoeuvre {
    this.say('Mission Complete', common.MavSeverity.NOTICE)
    return this.pilot.hold()
  }

  protected override *goTo(to: Waypoint): Manoeuvre {
    yield* this.travelTo(to)
    this.reportReached(0)
    yield* this.pilot.hold()
  }

  protected override entryProblem(mode: Mode): string | undefined {
    return mode === MODES.AUTO && this.mission.length === 0 ? 'No Mission' : super.entryProblem(mode)
  }

  protected modeProblem(): string | undefined {
    return this.mode === MODES.RTL ? 'Mode not armable' : undefined
  }

  protected onArmed(): void {
    this.say('Throttle armed')
  }

  protected onDisarmed(): void {
    this.say('Throttle disarmed')
    if (this.mission.state === 'complete') this.mission.current = 0
  }

  /** The first home is taken before the estimator knows its height, and stays until the rover is disarmed elsewhere. */
  protected updateHome(): void {
    if (this.home.isSet) this.home.follow()
    else this.home.set({ ...this.body.position, altM: 0 })
  }

  protected resetSpeeds(): void {
    this.pilot.speedMps = this.parameter('WP_SPEED')
  }

  protected hazards(): Hazard[] {
    const { RTL, HOLD, AUTO } = MODES
    const responses: Partial<Record<number, Mode>> = { 1: RTL, 2: HOLD, 3: RTL, 4: HOLD }
    const respond = (action: number): void => this.failTo(responses[action])
    const linkHazard = (text: string, enable: string, isLost: () => boolean): Hazard => ({
      text,
      allowsArming: true,
      isPresent: () => isLost() && this.mode !== RTL && this.mode !== HOLD,
      afterS: () => this.parameter('FS_TIMEOUT'),
      respond: () => {
        if (this.parameter(enable) !== CONTINUE_IN_AUTO || this.mode !== AUTO) respond(this.parameter('FS_ACTION'))
      },
    })
    const isRcLost = (): boolean => this.hardware.conditions.rcLost && this.parameter('FS_THR_ENABLE') > 0
    return [
      { text: 'EKF failsafe', isPresent: () => !this.estimator.isHealthy, respond: () => this.failTo(HOLD) },
      ...batteryHazards(this, respond),
      fenceHazard(this, respond),
      linkHazard('Radio Failsafe', 'FS_THR_ENABLE', isRcLost),
      linkHazard('GCS Failsafe', 'FS_GCS_ENABLE', () => isStationLost(this, 'FS_GCS_ENABLE', 'FS_GCS_TIMEOUT')),
    ]
  }
}
