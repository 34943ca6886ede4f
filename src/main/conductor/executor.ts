import { isAirPhase, type Phase } from '@shared/conduct'
import { messageOf } from '@shared/errors'
import type { Answer } from '@shared/fleet'
import { Failure } from '../vehicle/failure'
import type { Vehicle } from '../vehicle/vehicle'
import { AIRCRAFT_TRANSITIONS, type AircraftEvent } from './aircraft/transitions'
import {
  stall,
  stallIfRefused,
  type AircraftIntent,
  type SurveyChanges,
  type UgvIntent,
  type VehicleRequest,
} from './intents'
import type { SurveyRecord } from './journal/record'
import type { RecordChange, SurveyStore } from './journal/survey-store'
import { planRest, type Replanner } from './replan'
import type { VehicleSetup } from './setup/vehicle-setup'
import type { SurveyState } from './survey-state'
import { nextPhase } from './transition-table'
import { UGV_TRANSITIONS } from './ugv/transitions'
import { describeProblem, describeTrouble } from './view/problems'

/** The conductor's missions belong to no plan that the operator could fly by hand. */
const UNLABELLED = { planId: null, index: null }

export interface ExecutorOptions {
  state: SurveyState
  store: SurveyStore
  setup: VehicleSetup
  replanner: Replanner
  links(): SurveyRecord['links']
}

/** Carries out the controllers' intents. Nothing else changes a phase, or sends a vehicle a mission or a command. */
export class Executor {
  constructor(private readonly options: ExecutorOptions) {}

  forAircraft(intent: AircraftIntent | undefined): void {
    if (!intent) return
    const { state, store } = this.options
    const { event, record, memory, problem, task, request } = intent
    const before = store.record.aircraft.phase
    const phase = nextPhase<Phase, AircraftEvent>(AIRCRAFT_TRANSITIONS, before, event)
    if (isAirPhase(before) && !isAirPhase(phase)) state.aircraft.tracker.endFlight()
    state.aircraft.memory = { ...state.aircraft.memory, ...memory }
    this.change(intent, {
      ...((event || record) && { aircraft: { ...store.record.aircraft, ...record, phase } }),
      ...(problem !== undefined && { problem: problem && describeProblem(problem, state.situation) }),
    })
    if (phase !== 'approval') state.memory = { ...state.memory, proposal: null }
    if (task) this.tasks[task]()
    if (request) this.askAircraft(request, intent.after ?? stallIfRefused)
  }

  forUgv(index: number, intent: UgvIntent | undefined): void {
    if (!intent) return
    const { state, store } = this.options
    const { event, record, memory, trouble, request, after } = intent
    const { ugvs } = store.record
    const phase = nextPhase(UGV_TRANSITIONS, ugvs[index].phase, event)
    const changed = { ...ugvs[index], ...record, phase, ...(trouble && { trouble: describeTrouble(trouble) }) }
    state.ugvs[index].memory = { ...state.ugvs[index].memory, ...memory }
    this.change(
      intent,
      event || record || trouble ? { ugvs: ugvs.map((ugv, at) => (at === index ? changed : ugv)) } : {},
    )
    if (request) this.askUgv(index, request, after)
  }

  private readonly tasks: Record<NonNullable<AircraftIntent['task']>, () => void> = {
    interrupt: () => {
      const { aircraft, uav } = this.options.state
      if (aircraft.slot.isBusy) uav?.vehicle.interrupt(new Failure('cancelled', 'The conductor was stopped.'))
    },
    'free-ugvs': () => {
      const { store } = this.options
      store.update({ ugvs: store.record.ugvs.map((ugv) => ({ ...ugv, trouble: null })) })
    },
    begin: () => {
      const { store, links } = this.options
      this.tasks['free-ugvs']()
      store.update({ links: links() })
      store.beginJournal()
    },
    replan: () => this.options.state.aircraft.slot.run(() => this.replan()),
    'set-parameters': () => void this.options.setup.applyChanges(),
    'declare-full': () => this.options.state.aircraft.tracker.battery.declareFull(),
    'distrust-gauge': () => this.options.state.aircraft.tracker.battery.distrustGauge(),
  }

  private change({ survey, surveyMemory }: SurveyChanges, ofVehicle: RecordChange): void {
    const { state, store } = this.options
    const change = { ...survey, ...ofVehicle }
    state.memory = { ...state.memory, ...surveyMemory }
    if (Object.keys(change).length > 0) store.update(change)
  }

  private askAircraft(request: VehicleRequest, after: NonNullable<AircraftIntent['after']>): void {
    const { state, store } = this.options
    const { slot, tracker } = state.aircraft
    const vehicle = state.uav?.vehicle
    const { phase } = store.record.aircraft
    if (!vehicle) return
    slot.run(async () => {
      const answer = await (request.kind === 'upload' ? this.uploadFlight(vehicle) : vehicle.command(request))
      const reply = slot.replyTo(answer)
      // An order of the operator's may have overtaken it.
      if (store.record.aircraft.phase !== phase) return
      if (request.kind === 'skipTo' && answer.outcome === 'accepted') tracker.flight.item = request.item
      this.forAircraft(after(reply, state.situation))
    })
  }

  private async uploadFlight(vehicle: Vehicle): Promise<Answer> {
    const { state, store, setup } = this.options
    const { name, mission } = state.aircraft.tracker.flight
    const { control, aircraft } = store.record
    const inFlight = isAirPhase(aircraft.phase)
    // The pilot's own fence must not be lost, but a diversion cannot wait for a disk.
    const isNoted = await setup.noteUpload(vehicle, mission)
    if (!isNoted && !inFlight) return { outcome: 'blocked', text: `${setup.problem}` }
    if (store.record.control !== control) return { outcome: 'cancelled', text: 'The conductor was stopped.' }
    if (inFlight) vehicle.transfers.cancel()
    return vehicle.upload(mission, { name, ...UNLABELLED }, { inFlight })
  }

  private askUgv(index: number, request: VehicleRequest, after: UgvIntent['after']): void {
    const { state } = this.options
    const { slot, memory } = state.ugvs[index]
    const vehicle = state.ugv(index)?.vehicle
    const { loaded } = memory
    const asked =
      request.kind === 'upload'
        ? loaded && vehicle?.upload(loaded.mission, { name: loaded.run.name, ...UNLABELLED })
        : vehicle?.command(request)
    if (!asked) return
    slot.run(async () => {
      const reply = slot.replyTo(await asked)
      this.forUgv(index, after?.(reply, state.situation))
    })
  }

  private async replan(): Promise<void> {
    const { state, replanner } = this.options
    const intent = await planRest(state.situation, replanner).then(
      (proposal): AircraftIntent => ({ event: 'planned', surveyMemory: { proposal } }),
      (error: unknown) => stall(state.situation, { code: 'cannot-plan', cause: messageOf(error) }),
    )
    this.forAircraft(intent)
  }
}
