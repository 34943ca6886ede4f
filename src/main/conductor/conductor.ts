import { isAirPhase, type Conduct, type ConductOrder } from '@shared/conduct'
import { InputError, messageOf } from '@shared/errors'
import type { Survey, Trip, TripStatus } from '@shared/flight'
import { aircraftQuestions, decideForAircraft } from './aircraft/controller'
import { intentOf } from './aircraft/orders'
import { enrol } from './coordinator/enrolment'
import { Executor } from './executor'
import { stall, type Question } from './intents'
import type { Journal } from './journal/journal'
import type { SurveyRecord } from './journal/record'
import { SurveyStore } from './journal/survey-store'
import { isFlownByHand, withStatuses } from './manual-trips'
import type { Replanner } from './replan'
import type { VehicleSetup } from './setup/vehicle-setup'
import type { Situation } from './situation'
import { SurveyState } from './survey-state'
import { decideForUgv } from './ugv/controller'
import { driverQuestions } from './ugv/truck'
import type { RegisteredVehicle, VehicleRegistry } from './vehicle-registry'
import { describeConduct } from './view/conduct'
import { describeProblem } from './view/problems'
import { describeSurvey } from './view/survey'

/** One step follows a chain of intents to its end, so that no passing phase is ever shown. This bounds the chain. */
const MOST_INTENTS = 8

export interface ConductorOptions {
  /** A new survey's, or one read back from its journal. */
  record: SurveyRecord
  journal?: Journal
  /** Set to follow an operator who flies this plan by hand. The conductor then sets nothing moving. */
  manualPlanId?: number
  registry: VehicleRegistry
  setup: VehicleSetup
  replanner: Replanner
  links(): SurveyRecord['links']
  /** Asks for `step` to be called, because a request has ended. */
  wake(): void
}

/**
 * Flies a plan with a UAV and its UGVs. It has no timers. Each step observes the telemetry, asks each vehicle's controller
 * what should happen, and has that carried out, so whatever a lost message left undone is asked for again.
 */
export class Conductor {
  private readonly store: SurveyStore
  private readonly state: SurveyState
  private readonly executor: Executor

  constructor(private readonly options: ConductorOptions) {
    const { record, journal, manualPlanId = null, wake } = options
    const store = (this.store = new SurveyStore(record, journal))
    const phase = manualPlanId === null ? 'preflight' : 'ready'
    if (isAirPhase(record.aircraft.phase)) store.beginJournal()
    else store.update({ aircraft: { ...record.aircraft, phase }, control: 'conducting', problem: null })
    this.state = new SurveyState({
      ...options,
      store,
      manualPlanId,
      onFree: wake,
      onFault: (error) => this.fault(error),
    })
    this.executor = new Executor({ ...options, store, state: this.state })
  }

  get situation(): Situation {
    return this.state.situation
  }

  get conduct(): Conduct {
    const { situation } = this
    return describeConduct(situation, questionsIn(situation), this.state.aircraft.tracker.lowestBattery)
  }

  /** The survey as the Fly view shows it, in either mode. */
  describe(planId: number, conduct: Conduct | null): Survey {
    return describeSurvey(this.situation, { planId, conduct, journalProblem: this.store.problem })
  }

  /** The vehicles that the survey commands. */
  get vehicles(): RegisteredVehicle[] {
    const { state, store } = this
    const rovers = store.record.project.settings.ugv.kind === 'rover' ? state.ugvs.map((_, at) => state.ugv(at)) : []
    return [state.uav, ...rovers].filter((each) => each !== undefined)
  }

  /** Until this is false, what has been changed on the vehicles is not to be put back. */
  get needsVehicles(): boolean {
    const { manualPlanId } = this.options
    return manualPlanId === undefined ? this.store.record.aircraft.phase !== 'finished' : isFlownByHand(this.situation)
  }

  /** To be called whenever a vehicle has reported. */
  step(): void {
    try {
      this.enrolUgvs()
      this.recallMission()
      this.stepSetup()
      this.state.observe()
      this.stepAircraft()
      for (const index of this.state.ugvs.keys()) this.stepUgv(index)
    } catch (error) {
      this.fault(error)
    }
  }

  obey(order: ConductOrder): void {
    if (order.kind !== 'answer') return this.executor.forAircraft(intentOf(order, this.situation))
    const question = questionsIn(this.situation).find(({ id }) => id === order.promptId)
    if (!question) throw new InputError('Things have changed since that was asked. Look again.')
    if (question.kind === 'drive') this.executor.forUgv(question.ugv, question.yes)
    else this.executor.forAircraft(question.yes)
  }

  /** By hand, for what the operator knows and the station cannot see. */
  setStatus(trip: Trip, status: TripStatus): void {
    this.executor.forAircraft(withStatuses(this.situation, [[trip, status]]))
  }

  /** With no links in its journal, the next start of the station leaves the survey alone. */
  forgetLinks(): void {
    this.store.update({ links: [] })
  }

  private enrolUgvs(): void {
    const { registry, manualPlanId } = this.options
    if (manualPlanId === undefined && this.store.record.aircraft.phase !== 'preflight') return
    const connected = registry.withRole('ugv')
    for (const index of this.state.ugvs.keys()) {
      const { situation } = this
      this.executor.forUgv(index, enrol(situation, situation.ugvs[index], connected.at(index)?.systemId ?? null))
    }
  }

  /** After a restart of the station, the journal's word is taken for what an armed aircraft holds. */
  private recallMission(): void {
    const { aircraft, uav } = this.state
    if (!aircraft.memory.isRecalled || !uav?.vehicle.state.isSeen || !uav.vehicle.state.telemetry.armed) return
    const { name, mission } = aircraft.tracker.flight
    uav.vehicle.mission.recall(mission, { name, planId: null, index: null })
    this.executor.forAircraft({ memory: { isRecalled: false } })
  }

  private stepSetup(): void {
    const { setup, manualPlanId } = this.options
    if (!this.needsVehicles) return
    const { project, plan } = this.situation
    setup.step({ project, plan, vehicles: this.vehicles })
    if (this.state.uav && manualPlanId === undefined) setup.guardHover(this.state.uav.vehicle)
  }

  private stepAircraft(): void {
    for (let count = 0; count < MOST_INTENTS; count++) {
      const intent = decideForAircraft(this.situation)
      if (!intent) return
      this.executor.forAircraft(intent)
    }
  }

  private stepUgv(index: number): void {
    for (let count = 0; count < MOST_INTENTS; count++) {
      const { situation } = this
      const intent = decideForUgv(situation, situation.ugvs[index])
      if (!intent) return
      this.executor.forUgv(index, intent)
    }
  }

  private fault(error: unknown): void {
    const { situation } = this
    const problem = { code: 'fault', cause: messageOf(error) } as const
    if (situation.problem !== describeProblem(problem, situation)) this.executor.forAircraft(stall(situation, problem))
  }
}

function questionsIn(situation: Situation): Question[] {
  return [...aircraftQuestions(situation), ...situation.ugvs.flatMap(driverQuestions)]
}
