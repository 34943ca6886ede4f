import { common, type minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import { create } from '../../link/messages'
import { here, type Leg, type Manoeuvre, type Pilot, type Waypoint } from '../guidance/pilot'
import { STEP_S } from '../physics/step'
import { Camera } from './camera'
import { Estimator } from './estimator'
import { Failsafes, type Hazard } from './failsafes'
import { Fence } from './fence'
import type { Gauge } from './gauge'
import type { Hardware } from './hardware'
import { Home } from './home'
import { MissionRunner } from './mission-runner'
import { StationWatch } from './station-watch'
import type { Terrain } from './terrain'
import type { Mode, Role, Traits } from './traits'

const { MavCmd, MavFrame, MavResult, MavSeverity } = common
export type Result = common.MavResult

const STEPS_PER_CHECK = 10
const DEFAULT_SPEED = -2
const ABOVE_SEA = [MavFrame.GLOBAL, MavFrame.GLOBAL_INT]
const ABOVE_GROUND = [MavFrame.GLOBAL_TERRAIN_ALT, MavFrame.GLOBAL_TERRAIN_ALT_INT]

/** What all firmware shares: arming, modes and missions. Each firmware's subclass holds its own ways. */
export abstract class Autopilot<P extends Pilot = Pilot> {
  readonly pilot: P
  readonly body: P['body']
  readonly estimator: Estimator
  readonly home: Home
  readonly mission: MissionRunner
  readonly camera: Camera
  readonly failsafes: Failsafes
  readonly station: StationWatch
  abstract readonly gauge: Gauge
  readonly terrain?: Terrain
  mode: Mode
  fence?: Fence
  /** Takes the place of the mode's manoeuvre, which waits. */
  protected interruption?: Manoeuvre
  protected previousMode?: Mode
  private manoeuvre: Manoeuvre
  private steps = 0

  constructor(
    readonly hardware: Hardware<P>,
    readonly traits: Traits,
  ) {
    this.pilot = hardware.pilot
    this.body = hardware.pilot.body
    this.estimator = new Estimator(hardware, traits.slowBootS)
    this.home = new Home(this.body, this.estimator, () => this.onHomeSet())
    this.station = new StationWatch(hardware.conditions)
    this.mission = new MissionRunner(this, traits.dialect === 'ardupilot' ? 1 : 0)
    this.camera = new Camera(hardware, () => this.onPhoto())
    this.failsafes = new Failsafes(this.hazards(), (text) => this.say(text, MavSeverity.CRITICAL))
    this.mode = Object.values(traits.modes)[0]
    this.fence = Fence.read(hardware.memory.fence, hardware.environment.frame)
    this.manoeuvre = this.pilot.hold()
    this.body.motorsOn = false
  }

  get armed(): boolean {
    return this.body.motorsOn
  }

  /** MISSION_CURRENT's. */
  get reportedSeq(): number {
    return this.mission.current
  }

  parameter(name: string): number {
    return this.hardware.memory.parameters[name].value
  }

  hasOption(name: string, bit: number): boolean {
    return (this.parameter(name) & bit) !== 0
  }

  say(text: string, severity = MavSeverity.INFO): void {
    this.hardware.send(create(common.StatusText, { text: text.slice(0, 50), severity }))
  }

  /** One step of simulated time. */
  step(): void {
    this.estimator.step()
    this.station.step()
    if (this.steps++ % STEPS_PER_CHECK === 0) {
      if (this.estimator.hasFix && !this.armed) this.updateHome()
      this.failsafes.check(this.armed, STEPS_PER_CHECK * STEP_S)
    }
    this.camera.step()
    this.mission.step()
    const manoeuvre = this.interruption ?? this.manoeuvre
    manoeuvre.next()
  }

  /** Link time, which is real time. Whatever waits for a station is counted in it. */
  tick(linkS: number): void {
    this.station.tick(linkS)
  }

  armingProblem(): string | undefined {
    if (this.hardware.conditions.armingRefused) return 'Compass not healthy'
    if (!this.estimator.isHealthy || !this.estimator.hasFix) return 'Need Position Estimate'
    return this.estimator.isFrozen ? 'Position estimate inconsistent' : this.failsafes.armingProblem
  }

  arm(force = false): Result {
    if (this.armed) return MavResult.ACCEPTED
    const problem = force ? undefined : (this.armingProblem() ?? this.modeProblem())
    if (problem) return this.refuseArming(problem)
    this.body.motorsOn = true
    this.onArmed()
    return MavResult.ACCEPTED
  }

  disarm(force = false): Result {
    if (!this.armed) return MavResult.ACCEPTED
    if (this.body.airborne && !force) return MavResult.FAILED
    this.body.motorsOn = false
    this.onDisarmed()
    return MavResult.ACCEPTED
  }

  modeFor(role: Role): Mode | undefined {
    return Object.values(this.traits.modes).find((mode) => mode.role === role)
  }

  modeNumbered(number: number): Mode | undefined {
    return Object.values(this.traits.modes).find((mode) => mode.number === number)
  }

  setMode(mode: Mode | undefined): Result {
    if (!mode) return MavResult.FAILED
    if (mode === this.mode) return MavResult.ACCEPTED
    const problem = this.entryProblem(mode)
    if (problem) {
      this.say(`Mode change to ${mode.name} failed: ${problem}`, MavSeverity.WARNING)
      return MavResult.FAILED
    }
    if (this.mission.state === 'running') this.mission.state = 'stopped'
    this.previousMode = this.mode
    this.mode = mode
    this.onModeEntered()
    this.restart()
    return MavResult.ACCEPTED
  }

  /** Enters a failsafe's mode. One that cannot, for want of a position, lands or stops instead. */
  failTo(mode: Mode | undefined): void {
    if (mode && this.setMode(mode) !== MavResult.ACCEPTED) this.setMode(this.modeFor('land') ?? this.modeFor('hold'))
  }

  setCurrentItem(seq: number): Result {
    if (!(Number.isInteger(seq) && seq >= 0 && seq < this.mission.items.length)) return MavResult.DENIED
    const wasRunning = this.mission.state === 'running'
    this.mission.rewind(seq)
    if (wasRunning) this.restart()
    return MavResult.ACCEPTED
  }

  /** The current item was replaced or removed. A vehicle under way acts on it at once. */
  onCurrentItemChanged(): void {
    if (this.armed && this.mission.state === 'running') this.restart()
  }

  /** A whole new mission is about to be stored. `hasCurrent` says whether it marks an item as the current one. */
  onNewMission?(hasCurrent: boolean): void

  /** Where an item or a command points. With no position it means here, and with no altitude this height. */
  locate(item: MissionItem): Waypoint {
    const place = this.locateExactly(item)
    return item.altM ? place : { ...place, altM: this.body.altM }
  }

  /** For home, a rally point or a landing, whose altitude of 0 is meant. */
  locateExactly({ frame, lat, lon, altM }: MissionItem): Waypoint {
    const { environment } = this.hardware
    const { x, y } = lat || lon ? environment.frame.toLocal({ lat, lon }) : this.body.position
    if (ABOVE_GROUND.includes(frame)) return { x, y, altM: environment.groundM({ x, y }) + altM }
    return { x, y, altM: ABOVE_SEA.includes(frame) ? altM : this.home.place.altM + altM }
  }

  /** Carries out a DO command, whether it comes from the mission or from a station. */
  act(item: MissionItem): Result {
    const [first, second, third] = item.params
    switch (item.command) {
      case MavCmd.DO_CHANGE_SPEED:
        if (second > 0) this.changeSpeed(first, second)
        else if (second === DEFAULT_SPEED) this.resetSpeeds()
        return MavResult.ACCEPTED
      case MavCmd.DO_SET_CAM_TRIGG_DIST:
        this.camera.triggerEvery(first)
        if (third === 1) this.camera.shoot()
        return MavResult.ACCEPTED
      case MavCmd.DO_DIGICAM_CONTROL:
      case MavCmd.IMAGE_START_CAPTURE:
        this.camera.shoot()
        return MavResult.ACCEPTED
      case MavCmd.DO_SET_HOME:
        this.home.lock(first === 1 ? here(this.body) : this.locateExactly(item))
        return MavResult.ACCEPTED
      default:
        return MavResult.UNSUPPORTED
    }
  }

  travelInMission(_: MissionItem, leg: Leg): Manoeuvre {
    return this.pilot.travel(leg)
  }

  /** Carries out a station's command. */
  abstract obey(command: MissionItem): Result
  /** Whether a heartbeat is one that the station failsafe waits for. */
  abstract isStation(systemId: number, type: minimal.MavType): boolean
  abstract acceptanceRadiusM(item?: MissionItem): number
  abstract takeOffInMission(item: MissionItem): Manoeuvre
  abstract landInMission(item: MissionItem): Manoeuvre
  abstract returnHome(): Manoeuvre
  abstract afterMission(): Manoeuvre
  abstract onItemStarted(seq: number, item: MissionItem): void
  abstract onItemReached(seq: number, item: MissionItem): void
  protected abstract hazards(): Hazard[]
  protected abstract updateHome(): void
  protected abstract resetSpeeds(): void
  protected abstract refuseArming(problem: string): Result
  /** Why it cannot be armed in its present mode. */
  protected abstract modeProblem(): string | undefined
  protected abstract onArmed(): void
  protected abstract onDisarmed(): void
  protected abstract onHomeSet(): void
  protected abstract onPhoto(): void

  /** `kind` is DO_CHANGE_SPEED's: 0 for airspeed and 1 for ground speed. */
  protected changeSpeed(kind: number, speedMps: number): void {
    if (kind <= 1) this.pilot.speedMps = speedMps
  }

  protected entryProblem({ role }: Mode): string | undefined {
    const navigates = role === 'mission' || role === 'guided' || role === 'return'
    return navigates && this.armed && !this.estimator.isHealthy ? 'requires position' : undefined
  }

  protected onModeEntered(): void {
    this.resetSpeeds()
  }

  protected manoeuvreOf(role: Role): Manoeuvre {
    if (role === 'mission') return this.mission.run()
    return role === 'return' ? this.returnHome() : this.pilot.hold()
  }

  protected restart(manoeuvre = this.manoeuvreOf(this.mode.role)): void {
    this.interruption = undefined
    this.manoeuvre = manoeuvre
  }

  travelTo(to: Waypoint): Manoeuvre {
    return this.pilot.travel({ from: this.body.position, to, onward: [], radiusM: this.acceptanceRadiusM() })
  }

  protected *goTo(to: Waypoint): Manoeuvre {
    yield* this.travelTo(to)
    yield* this.pilot.hold(to)
  }

  protected reportReached(seq: number): void {
    this.hardware.send(create(common.MissionItemReached, { seq }))
  }
}
