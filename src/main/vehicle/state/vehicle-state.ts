import { ardupilotmega, common, minimal, standard } from 'node-mavlink'
import { STALE_AFTER_MS, type Telemetry, type VehicleStatus } from '@shared/fleet'
import type { Message } from '../../link/messages'
import type { Adapter } from '../firmware/adapter'
import { ADAPTERS } from '../firmware/adapters'
import { CONVENTIONS, type Conventions } from '../firmware/conventions'
import { NO_ITEM } from '../protocols/item'
import type { ParameterEncoding } from '../protocols/parameter-value'
import type { Contact } from './contact'
import type { Continuity } from './continuity'
import { identify, type Identity } from './identity'
import { describeMode, firmwareOf, type Firmware } from './modes'
import { PhotoCount } from './photo-count'
import { armingVerdictOf, isFound, latLonOf, motionOf, readingsOf } from './readings'
import { firmwareVersionOf, hardwareIdOf, type FirmwareVersion } from './version'

/** By MAV_VTOL_STATE. */
export const VTOL_STATES = [null, 'toFixedWing', 'toMultirotor', 'multirotor', 'fixedWing'] as const

/** The same bit in ArduPilot's report and in the common one. */
const { POS_HORIZ_ABS } = common.EstimatorStatusFlags

export const NOTHING_KNOWN: Telemetry = {
  armed: false,
  mode: '',
  activity: 'manual',
  airborne: null,
  vtolState: null,
  position: null,
  heightM: null,
  home: null,
  attitude: null,
  headingDeg: null,
  groundSpeedMps: null,
  airSpeedMps: null,
  climbMps: null,
  battery: { fraction: null, voltageV: null, currentA: null },
  gps: null,
  currentItem: null,
  reachedItem: null,
}

/** What a vehicle has said of itself. */
export class VehicleState {
  /** Replaced, never changed, so a reader may keep it. */
  telemetry = NOTHING_KNOWN
  customMode = 0
  failsafe = false
  /** Whether its estimator trusts its position; null until it has said. */
  knowsPosition: boolean | null = null
  missionState = common.MissionState.UNKNOWN
  /** How many times it has been seen to restart. */
  boots = 0
  firmwareVersion: FirmwareVersion | null = null
  hardwareId: string | null = null
  /** This station has moved its home, and has yet to put it back. */
  isHomeMoved = false
  private readonly photoCount = new PhotoCount()
  private passesArmingChecks: boolean | null = null
  private positionAtMs: number | null = null
  private reportsVtolState = false

  constructor(
    private identity: Identity,
    readonly contact: Contact,
    private readonly continuity: Continuity,
  ) {}

  get autopilot(): VehicleStatus['autopilot'] {
    return this.identity.autopilot
  }

  get kind(): VehicleStatus['kind'] {
    const { frame } = this.identity
    if (frame !== 'plane') return frame
    return this.reportsVtolState ? 'vtol' : 'other'
  }

  get firmware(): Firmware | null {
    return firmwareOf(this.autopilot, this.identity.frame)
  }

  get adapter(): Adapter | null {
    return this.firmware && ADAPTERS[this.firmware]
  }

  get conventions(): Conventions {
    return CONVENTIONS[this.autopilot]
  }

  /** It is in a mode that the station's own Pause leads to. */
  get isPaused(): boolean {
    return this.adapter?.pausedModes.includes(this.customMode) ?? false
  }

  get isInAutomaticMode(): boolean {
    return ['mission', 'returning', 'landing'].includes(this.telemetry.activity)
  }

  get firstSeq(): number {
    return this.conventions.firstSeq
  }

  get positionAgeMs(): number | null {
    return this.positionAtMs === null ? null : this.contact.clock.nowMs() - this.positionAtMs
  }

  get uptimeS(): number {
    return this.continuity.uptimeMs / 1000
  }

  get parameterEncoding(): ParameterEncoding {
    return this.conventions.parameterEncoding
  }

  /** How many photos it has confirmed since it was found. The count never falls. */
  get photos(): number {
    return this.photoCount.total
  }

  /** Its own pre-arm verdict. Null in the mode that a flight ended in, which can be all that it objects to. */
  get isArmable(): boolean | null {
    return this.passesArmingChecks === false && this.isInAutomaticMode ? null : this.passesArmingChecks
  }

  /** It is being heard, and its position is a present one. */
  get isSeen(): boolean {
    return this.contactProblem === null && (this.positionAgeMs ?? Infinity) < STALE_AFTER_MS
  }

  /** An armed aircraft that has not said otherwise counts as flying. */
  get mayBeFlying(): boolean {
    return this.kind !== 'rover' && this.telemetry.armed && this.telemetry.airborne !== false
  }

  /** Why we cannot be sure who would get a message, or in what state. */
  get contactProblem(): string | null {
    if (this.continuity.hasTwin) return `Two vehicles on this link have system id ${this.contact.systemId}.`
    return this.contact.ageMs >= STALE_AFTER_MS ? 'The vehicle is not being heard.' : null
  }

  read(message: Message): void {
    if (message instanceof ardupilotmega.EkfStatusReport || message instanceof common.EstimatorStatus) {
      this.knowsPosition = (message.flags & POS_HORIZ_ABS) !== 0
    }
    if (message instanceof common.SysStatus) this.passesArmingChecks = armingVerdictOf(message, this.conventions)
    if (message instanceof standard.AutopilotVersion) {
      this.firmwareVersion = firmwareVersionOf(message)
      this.hardwareId = hardwareIdOf(message)
    }
    this.readPhoto(message, this.contact.componentId)
    const change = readingsOf(message) ?? this.interpret(message)
    if (change) this.telemetry = { ...this.telemetry, ...change }
  }

  /** A camera that speaks MAVLink reports its photos itself. */
  readPhoto(message: Message, componentId: number): void {
    this.photoCount.read(message, componentId)
  }

  forgetMissionProgress(currentItem: number | null = null): void {
    this.missionState = common.MissionState.UNKNOWN
    this.telemetry = { ...this.telemetry, currentItem, reachedItem: null }
  }

  rebooted(): void {
    this.boots++
    this.isHomeMoved = false
    this.photoCount.restarted(this.contact.componentId)
    const { armed, mode, activity } = this.telemetry
    this.telemetry = { ...NOTHING_KNOWN, armed, mode, activity }
    this.positionAtMs = null
    this.knowsPosition = null
    this.passesArmingChecks = null
  }

  private interpret(message: Message): Partial<Telemetry> | null {
    if (message instanceof common.GlobalPositionInt) return this.readPosition(message)
    if (message instanceof minimal.Heartbeat) return this.readHeartbeat(message)
    if (message instanceof common.ExtendedSysState) return this.readFlightState(message)
    if (message instanceof common.MissionItemReached) {
      // A rover reports the end of a go-to as item 0.
      return message.seq < this.firstSeq ? null : { reachedItem: message.seq - this.firstSeq }
    }
    if (!(message instanceof common.MissionCurrent)) return null
    this.missionState = message.missionState
    return { currentItem: message.seq < this.firstSeq || message.seq === NO_ITEM ? null : message.seq - this.firstSeq }
  }

  private readHeartbeat(heartbeat: minimal.Heartbeat): Partial<Telemetry> {
    const { customMode, baseMode, systemStatus } = heartbeat
    this.identity = identify(heartbeat) ?? this.identity
    this.customMode = customMode
    this.failsafe = systemStatus === minimal.MavState.CRITICAL || systemStatus === minimal.MavState.EMERGENCY
    return { armed: (baseMode & minimal.MavModeFlag.SAFETY_ARMED) !== 0, ...describeMode(this.firmware, customMode) }
  }

  private readPosition(message: common.GlobalPositionInt): Partial<Telemetry> | null {
    if (!isFound(latLonOf(message))) return null
    this.positionAtMs = this.contact.clock.nowMs()
    return { ...motionOf(message), heightM: this.kind === 'rover' ? null : message.relativeAlt / 1000 }
  }

  private readFlightState({ vtolState, landedState }: common.ExtendedSysState): Partial<Telemetry> {
    const { UNDEFINED, ON_GROUND } = common.MavLandedState
    this.reportsVtolState ||= vtolState !== common.MavVtolState.UNDEFINED
    return {
      vtolState: this.kind === 'vtol' ? (VTOL_STATES[vtolState] ?? null) : null,
      airborne: this.kind === 'rover' || landedState === UNDEFINED ? null : landedState !== ON_GROUND,
    }
  }
}
