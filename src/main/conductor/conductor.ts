import type { Conduct, ConductOrder, Phase } from '@shared/conduct'
import { InputError, messageOf } from '@shared/errors'
import type { Vehicle } from '../vehicle/vehicle'
import type { Crew } from './crew'
import { FlightObserver } from './flight/observer'
import type { Journal } from './journal/journal'
import { Ledger } from './journal/ledger'
import type { SurveyRecord } from './journal/record'
import { Operation } from './operation'
import { Helm } from './phases/helm'
import { afterTouchdown, landing, waiting } from './phases/landing'
import { ready, takeoff } from './phases/launch'
import type { PhaseRules, Question } from './phases/phase'
import { approval, replanning } from './phases/replanning'
import { diverting, returning, surveying } from './phases/sortie'
import { charging, declareBatteryFull, riding, swapping, uploading } from './phases/stop'
import { Preflight } from './preflight/preflight'
import type { Replanner } from './replan'
import { errandOf, nextDriveOf } from './ugvs/errands'
import { endOf } from './ugvs/escort'

const finished: PhaseRules = { headline: () => 'The survey is finished', step: () => undefined }

export interface ConductorOptions {
  /** A new survey's, or one read back from its journal. */
  record: SurveyRecord
  journal?: Journal
  crew: Crew
  replanner: Replanner
  links(): SurveyRecord['links']
  /** Asks for `step` to be called, because a request has ended. */
  wake(): void
}

/**
 * Flies a plan with a UAV and its UGVs. It has no timers: each step looks at the telemetry and the journalled record, and
 * asks for whatever is not yet so. That is why a lost link, or a restart, needs no handling of its own.
 */
export class Conductor {
  readonly operation: Operation
  private readonly phases: Record<Phase, PhaseRules>
  private readonly preflight: Preflight
  private readonly helm: Helm
  private readonly observer: FlightObserver
  /** The journal says that the aircraft is up, but this run of the station has yet to see it. */
  private isRecalled: boolean

  constructor({ record, journal, crew, replanner, links, wake }: ConductorOptions) {
    const ledger = new Ledger(record, journal)
    const operation = new Operation(ledger, crew, replanner, { onFree: wake, onFault: (error) => this.fault(error) })
    this.operation = operation
    this.helm = new Helm(operation)
    this.observer = new FlightObserver(operation)
    this.preflight = new Preflight(operation, () => {
      ledger.update({ links: links() })
      ledger.beginJournal()
    })
    const onTheGround = {
      preflight: this.preflight,
      replanning,
      approval,
      swapping,
      riding,
      uploading,
      charging,
      ready,
      finished,
    }
    this.phases = { ...onTheGround, takeoff, surveying, diverting, returning, waiting, landing }
    this.isRecalled = operation.isInAir
    if (this.isRecalled) ledger.beginJournal()
    else operation.enter('preflight', { control: 'conducting', problem: null })
  }

  get conduct(): Conduct {
    const { operation, preflight, observer } = this
    const { phase, control, problem } = operation.record
    return {
      phase,
      control,
      problem,
      autoLaunch: operation.autoLaunch,
      hasStuckUgv: operation.escorts.some(({ record }) => record.trouble !== null),
      headline: this.phases[phase].headline(operation),
      prompts: this.questions.map(({ id, kind, text, label }) => ({ id, kind, text, label })),
      checks: phase === 'preflight' ? preflight.checks : [],
      changes: phase === 'preflight' ? preflight.parameters.changes : [],
      elapsedS: Math.round(operation.timeS),
      lowestBattery: observer.lowestBattery,
    }
  }

  /** To be called whenever a vehicle has reported. */
  step(): void {
    try {
      const { operation } = this
      if (operation.record.phase === 'preflight') this.preflight.muster()
      const { uav } = operation
      // After a restart the position may come before the gauge, which must not be taken for empty.
      const awaitsGauge = this.isRecalled && uav?.state.telemetry.battery.fraction === null
      if (uav?.state.isSeen && !awaitsGauge) this.stepAircraft(uav)
      this.stepUgvs()
    } catch (error) {
      this.fault(error)
    }
  }

  obey(order: ConductOrder): void {
    const { operation, helm } = this
    const { phase } = operation.record
    if (order.kind === 'answer') this.answer(order.promptId)
    else if (order.kind === 'autoLaunch') operation.autoLaunch = order.on
    else if (phase === 'preflight' || phase === 'finished') throw new InputError('No survey is being conducted.')
    else if (order.kind === 'takeOver') helm.release('You have taken over.')
    else if (order.kind !== 'batteryFull') helm[order.kind]()
    else if (operation.isInAir) throw new InputError('The aircraft is flying.')
    else declareBatteryFull(operation)
    // What was proposed round a stuck UGV is out of date once the operator has freed it.
    if (order.kind === 'continue' && phase === 'approval') operation.enter('replanning')
  }

  /** A parameter has been set by hand. */
  recheck(): void {
    this.preflight.parameters.forget()
  }

  private get questions(): Question[] {
    const { operation } = this
    const { phase, control } = operation.record
    const ofDrivers = operation.escorts.flatMap(({ questions }) => questions)
    return [...(control === 'conducting' ? (this.phases[phase].questions?.(operation) ?? []) : []), ...ofDrivers]
  }

  private answer(promptId: string): void {
    const question = this.questions.find(({ id }) => id === promptId)
    if (!question) throw new InputError('Things have changed since that was asked. Look again.')
    question.accept()
  }

  private stepAircraft(uav: Vehicle): void {
    const { operation } = this
    if (this.isRecalled && uav.state.telemetry.armed) {
      uav.mission.recall(operation.flight.mission, { name: operation.flight.name, planId: null, index: null })
      this.isRecalled = false
    }
    this.observer.observe(uav)
    const mayAct = operation.isInAir ? this.stepFlight(uav) : operation.record.control === 'conducting'
    if (mayAct && !operation.hand.isBusy) this.phases[operation.record.phase].step(operation, uav)
  }

  /** Tells whether the phase may act. */
  private stepFlight(uav: Vehicle): boolean {
    const { operation } = this
    const { armed, airborne, activity } = uav.state.telemetry
    const isLaunching = operation.record.phase === 'takeoff' && !this.observer.hasLiftedOff
    if (isLaunching && operation.hand.isBusy) return false
    if (!armed) this.endFlight(isLaunching)
    else if (!isLaunching || airborne !== false || activity === 'mission') return this.helm.step(uav)
    // A launch that was cut short must not leave the propellers turning.
    else if (operation.hasTheHelm) operation.request(() => uav.command({ kind: 'disarm' }))
    return false
  }

  private endFlight(isLaunching: boolean): void {
    const { operation } = this
    if (operation.hand.isBusy) return
    if (isLaunching && !this.isRecalled) operation.enter('ready')
    else afterTouchdown(operation)
    // It came down while the station was away, perhaps days ago.
    if (this.isRecalled) operation.enter('preflight', { control: 'conducting' })
    this.isRecalled = false
  }

  private stepUgvs(): void {
    const { operation } = this
    for (const escort of operation.escorts) {
      const drive = operation.hasTheHelm && !operation.record.recovery ? nextDriveOf(operation, escort) : undefined
      if (drive && escort.hasReached(endOf(drive))) {
        operation.ledger.update({ drivesDone: [...operation.record.drivesDone, drive.index] })
      }
      const errand = errandOf(operation, escort)
      // Until the aircraft is heard, nobody knows whether it is on the deck.
      const mayStart = !this.isRecalled || escort.record.run !== null
      escort.step(errand && { ...errand, mayMove: errand.mayMove && mayStart })
    }
  }

  private fault(error: unknown): void {
    const problem = `The conductor met a fault, and has stopped: ${messageOf(error)}`
    if (this.operation.record.problem !== problem) this.operation.stall(problem)
  }
}
