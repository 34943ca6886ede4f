import { isAirPhase } from '@shared/conduct'
import { NOTHING_KNOWN } from '../vehicle/state/vehicle-state'
import type { PlanRevision } from './journal/record'
import type { SurveyStore } from './journal/survey-store'
import { latest } from './latest'
import { isMoving, mayDriveOff } from './places'
import { RequestSlot, type RequestSlotOptions } from './request-slot'
import { RevisionContext } from './revision-context'
import type { VehicleSetup } from './setup/vehicle-setup'
import type { AircraftMemory, AircraftState, Linked, Situation, SurveyMemory, UgvMemory, UgvState } from './situation'
import { AircraftTracker } from './tracking/aircraft-tracker'
import { UgvTracker } from './tracking/ugv-tracker'
import type { RegisteredVehicle, VehicleRegistry } from './vehicle-registry'

export interface SurveyStateOptions extends RequestSlotOptions {
  store: SurveyStore
  registry: VehicleRegistry
  setup: VehicleSetup
  manualPlanId: number | null
}

/** Holds all that is known of a survey, and gives controllers their read-only `situation`. Only the executor changes it. */
export class SurveyState {
  memory: SurveyMemory = { proposal: null, trips: { sortie: {}, drive: {} } }
  readonly aircraft: { tracker: AircraftTracker; slot: RequestSlot; memory: AircraftMemory }
  readonly ugvs: { tracker: UgvTracker; slot: RequestSlot; memory: UgvMemory }[]
  private readonly contextOf = latest(
    (revision: PlanRevision) => new RevisionContext(this.options.store.record.project, revision),
  )

  constructor(private readonly options: SurveyStateOptions) {
    const { project, aircraft, ugvs } = options.store.record
    this.aircraft = {
      tracker: new AircraftTracker({ ...options, contextOf: this.contextOf }),
      slot: new RequestSlot(options),
      memory: newAircraftMemory(isAirPhase(aircraft.phase)),
    }
    this.ugvs = ugvs.map(() => ({
      tracker: new UgvTracker(project.settings.ugv),
      slot: new RequestSlot(options),
      memory: { loaded: null, isOurs: false, wasStoppedShort: false },
    }))
  }

  get uav(): RegisteredVehicle | undefined {
    return this.options.registry.withRole('uav').at(0)
  }

  ugv(index: number): RegisteredVehicle | undefined {
    const { registry, store } = this.options
    return registry.withRole('ugv').find(({ systemId }) => systemId === store.record.ugvs[index].systemId)
  }

  /** Takes in the latest telemetry. */
  observe(): void {
    const { store, manualPlanId } = this.options
    const { aircraft, ugvs, project } = store.record
    const carrier = this.ugv(aircraft.carrier)?.vehicle.state
    const isRiding = aircraft.phase === 'riding' && ugvs[aircraft.carrier].run !== null && carrier?.isSeen
    const uav = this.uav?.vehicle
    if (uav?.state.isSeen) this.aircraft.tracker.observe(uav, (isRiding && carrier.telemetry.position) || undefined)

    const runsMissions = project.settings.ugv.kind === 'rover' || manualPlanId !== null
    for (const [index, { tracker, slot }] of this.ugvs.entries()) {
      const vehicle = this.ugv(index)?.vehicle
      const isFollowed = runsMissions && vehicle?.state.isSeen && !slot.isBusy
      tracker.observe(ugvs[index].run, isFollowed ? vehicle : undefined, this.aircraft.tracker.timeS)
    }
  }

  get situation(): Situation {
    const { store, setup, manualPlanId } = this.options
    const { project, revision, control, problem, drivesDone } = store.record
    const context = this.contextOf(revision)
    return {
      ...{ manualPlanId, control, problem, revision, drivesDone, setup },
      ...this.memory,
      ...store.coverage,
      plan: revision.plan,
      surveyProject: project,
      project: context.project,
      timeS: this.aircraft.tracker.timeS,
      aircraft: this.aircraftState(),
      ugvs: this.ugvs.map((_, index) => this.ugvState(index)),
      get levels() {
        return context.levels
      },
      get diversionPlanner() {
        return context.diversionPlanner
      },
    }
  }

  /** A sortie's mission is costly to make, and after the last there is none, so those keys are getters. */
  private aircraftState(): AircraftState {
    const { tracker, slot, memory } = this.aircraft
    const record = this.options.store.record.aircraft
    const isInAir = isAirPhase(record.phase)
    return {
      ...record,
      ...memory,
      ...linked(this.uav, slot, 'UAV'),
      isInAir,
      hasLiftedOff: tracker.hasLiftedOff,
      battery: tracker.battery.belief,
      isLeftBehind: tracker.ride.isLeftBehind,
      drain: isInAir ? tracker.sortie.meter.drain : record.drain,
      get sortieFlight() {
        return tracker.sortie.flight
      },
      get flight() {
        return tracker.flight
      },
      get hasPassesLeft() {
        return tracker.sortie.passes.hasPassesLeft
      },
    }
  }

  private ugvState(index: number): UgvState {
    const { tracker, slot, memory } = this.ugvs[index]
    const { project, ugvs } = this.options.store.record
    const record = ugvs[index]
    const { kind, name } = project.settings.ugv
    const link = linked(this.ugv(index), slot, name)
    const { telemetry } = link
    const isRover = kind === 'rover'
    const isStanding = record.run === null && !isMoving(telemetry)
    return {
      ...record,
      ...memory,
      ...link,
      index,
      isRover,
      position: telemetry.position ?? record.place,
      // A driver's word is enough. A tracker adds to it.
      isSeen: link.isSeen || (!isRover && record.systemId === null),
      isParked: isStanding && (!isRover || (link.vehicle !== undefined && !mayDriveOff(telemetry))),
      progress: tracker.progressOf(record.run),
      runLeftS: tracker.secondsLeftOf(record.run),
      isOverdue: tracker.isOverdue(record.run),
    }
  }
}

function linked(registered: RegisteredVehicle | undefined, { isBusy }: RequestSlot, name: string): Linked {
  if (!registered) return { name, id: null, vehicle: undefined, telemetry: NOTHING_KNOWN, isSeen: false, isBusy }
  const { id, vehicle } = registered
  return {
    name: registered.name,
    id,
    vehicle,
    telemetry: vehicle.state.telemetry,
    isSeen: vehicle.state.isSeen,
    isBusy,
  }
}

function newAircraftMemory(isRecalled: boolean): AircraftMemory {
  return {
    autoLaunch: false,
    launches: 0,
    swaps: 0,
    isRecalled,
    isKnownAboard: false,
    wasRestarted: false,
    readyS: 0,
    gaugeSetS: null,
    reconsideredS: -Infinity,
    handedBackIn: null,
    hasSeenPause: false,
    mustRejoin: false,
  }
}
