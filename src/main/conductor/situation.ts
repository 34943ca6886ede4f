import type { Conduct } from '@shared/conduct'
import type { Telemetry } from '@shared/fleet'
import type { TripStatus } from '@shared/flight'
import type { LatLon } from '@shared/geo/earth'
import type { Mission } from '@shared/mission/mission'
import type { Coverage } from '@shared/plan/coverage'
import type { DiversionPlanner } from '@shared/plan/diversion/diversion-planner'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Vehicle } from '../vehicle/vehicle'
import type { AircraftRecord, PlanRevision, Run, UgvRecord } from './journal/record'
import type { Levels } from './setup/levels'
import type { VehicleSetup } from './setup/vehicle-setup'
import type { BatteryBelief } from './tracking/battery-estimator'
import type { DriveProgress } from './tracking/drive-progress'
import type { FlightProgress } from './tracking/flight-progress'

// All that a controller may know. It can change none of it, and asks for changes by returning an intent.

export interface Situation extends Readonly<SurveyMemory> {
  /** Set when the operator flies by hand: the id of the plan, which labels its missions. */
  readonly manualPlanId: number | null
  readonly control: Conduct['control']
  readonly problem: string | null
  readonly revision: Readonly<PlanRevision>
  readonly plan: Plan
  /** As the operator made it, and as the revision was planned for. */
  readonly surveyProject: Project
  readonly project: Project
  readonly levels: Levels
  readonly diversionPlanner: DiversionPlanner
  readonly covered: CoverageView
  readonly photographed: CoverageView
  readonly drivesDone: readonly number[]
  readonly setup: Readonly<Pick<VehicleSetup, 'checks' | 'changes' | 'isBusy' | 'hasRecordedLists' | 'problem'>>
  /** By the aircraft's clock, from the end of the preflight. */
  readonly timeS: number
  readonly aircraft: AircraftState
  readonly ugvs: readonly UgvState[]
}

type CoverageView = Pick<Coverage, 'fraction' | 'gaps'>

/** A vehicle, without the means to command it. */
export interface VehicleView extends Pick<Vehicle, 'blockerOf'> {
  readonly state: Readonly<Vehicle['state']>
  readonly contact: Readonly<Pick<Vehicle['contact'], 'ageMs' | 'loss' | 'route'>>
  readonly mission: Readonly<Pick<Vehicle['mission'], 'verified' | 'status'>>
  readonly transfers: Pick<Vehicle['transfers'], 'progress'>
}

export interface Linked {
  readonly name: string
  /** Both are unset while it is not connected. */
  readonly id: string | null
  readonly vehicle: VehicleView | undefined
  readonly telemetry: Telemetry
  /** What is known of it is of the present. */
  readonly isSeen: boolean
  /** A request to it is open. */
  readonly isBusy: boolean
}

export interface AircraftState extends Linked, Readonly<AircraftRecord>, Readonly<AircraftMemory> {
  readonly isInAir: boolean
  readonly hasLiftedOff: boolean
  readonly battery: BatteryBelief
  /** The current sortie, and the mission that it is on: that sortie, or a diversion from it. */
  readonly sortieFlight: FlightView
  readonly flight: FlightView
  readonly hasPassesLeft: boolean
  /** With what has been seen of this sortie so far. */
  readonly drain: number
  /** Its UGV is driving away, and it is not moving. */
  readonly isLeftBehind: boolean
}

type FlightView = Readonly<Omit<FlightProgress, 'follow'>>

export interface UgvState extends Linked, Readonly<UgvRecord>, Readonly<UgvMemory> {
  readonly index: number
  /** The station drives it. Any other has a driver, or never moves. */
  readonly isRover: boolean
  /** The latest that is known. */
  readonly position: LatLon
  /** Standing, and not about to set off, when it was last seen. */
  readonly isParked: boolean
  /** Of its run, where telemetry shows that. */
  readonly progress: Readonly<Omit<DriveProgress, 'follow'>> | undefined
  readonly runLeftS: number
  /** Nobody can say when it will arrive. */
  readonly isOverdue: boolean
}

// The memories are not journalled. Most hold an operator's word, which a restart must not repeat.

export interface SurveyMemory {
  /** A plan of what is left, for the operator to approve. */
  proposal: PlanRevision | null
  /** When flying by hand: the status of each sortie and drive that has been touched, by index. */
  trips: Record<'sortie' | 'drive', Readonly<Record<number, TripStatus>>>
}

export interface AircraftMemory {
  autoLaunch: boolean
  /** How many take-offs and swaps there have been, so that each is approved by itself. */
  launches: number
  swaps: number
  /** The journal says that it is up, but this run of the station has yet to see it. */
  isRecalled: boolean
  /** Since it landed, the operator has seen it on the deck, and its autopilot has been restarted. */
  isKnownAboard: boolean
  wasRestarted: boolean
  /** When it became ready, when its gauge was last set, and when a diversion was last sought. */
  readyS: number
  gaugeSetS: number | null
  reconsideredS: number
  /** The mode in which a pilot handed it back. That is no sign of a takeover until it changes. */
  handedBackIn: string | null
  hasSeenPause: boolean
  mustRejoin: boolean
}

export interface UgvMemory {
  /** The drive that was last uploaded to it. */
  loaded: { run: Run; mission: Mission } | null
  /** We have set its mode, so any manual mode is a driver's doing. */
  isOurs: boolean
  /** By hand, it is stopped for the aircraft once in a drive. If it is then resumed, the operator has looked. */
  wasStoppedShort: boolean
}

/** The operator has given the vehicles to the conductor. */
export function hasAuthority({ aircraft, control, manualPlanId }: Situation): boolean {
  return manualPlanId === null && aircraft.phase !== 'preflight' && control !== 'released'
}

export function carrierOf({ aircraft, ugvs }: Situation): UgvState {
  return ugvs[aircraft.carrier]
}

/** The UGV that the flight in hand ends on; none for a landing on the ground. */
export function deckOf({ aircraft: { flight }, ugvs }: Situation): UgvState | undefined {
  return flight.ugv === null ? undefined : ugvs[flight.ugv]
}

/** Planned energy as a fraction of a full battery. */
export function fractionOf({ project }: Situation, wh: number): number {
  return wh / project.settings.uav.batteryWh
}

export function hoverFraction(situation: Situation, seconds: number): number {
  return fractionOf(situation, (situation.project.settings.uav.hoverPowerW * seconds) / 3600)
}

/** What is left to do. While the camera is silent, flying ground again for want of photos would gain nothing. */
export function workDone({ aircraft, covered, photographed }: Situation): CoverageView {
  return aircraft.isCameraSilent ? covered : photographed
}
