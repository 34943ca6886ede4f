import { isAirPhase, type Phase } from '@shared/conduct'
import type { Answer } from '@shared/fleet'
import { diversionMission, sortieMission } from '@shared/mission/sortie-mission'
import type { Plan } from '@shared/plan/plan'
import { DiversionPlanner } from '@shared/plan/diversion/diversion-planner'
import type { Project } from '@shared/project/project'
import { surveyPattern } from '@shared/survey/camera'
import type { Vehicle } from '../vehicle/vehicle'
import type { Crew } from './crew'
import { DrainMeter } from './flight/drain-meter'
import { Flight } from './flight/flight'
import { PassWatch } from './flight/pass-watch'
import { Hand, type HandOptions } from './hand'
import type { Ledger } from './journal/ledger'
import type { Edition, SurveyRecord } from './journal/record'
import { levelsOf, type Levels } from './levels'
import { projectOf, type Proposal, type Replanner } from './replan'
import { DrivenEscort } from './ugvs/driven'
import type { Escort } from './ugvs/escort'
import { RoverEscort } from './ugvs/rover'

/** Even with strips close together, a pass counts within this of its line. */
const LEAST_TOLERANCE_M = 5

const RECONSIDER_EVERY_S = 2

/** The edition's current sortie as planned, and what is being learnt from flying it. */
export interface SortieInHand {
  flight: Flight
  passes: PassWatch
  meter: DrainMeter
}

/** What the phases work on: the record, the vehicles, and whatever follows from the two. */
export class Operation {
  /** For the aircraft. Each rover has its own. */
  readonly hand: Hand
  readonly escorts: Escort[]
  /** By the aircraft's clock. */
  timeS = 0
  autoLaunch = false
  proposal?: Proposal
  /** How many take-offs have been tried, so that each is approved by itself. */
  launches = 0
  private reconsideredS = -Infinity
  private readonly editionTools = latest((edition: Edition) => {
    const project = projectOf(this.record.project, edition.settings)
    return { project, diversionPlanner: new DiversionPlanner(project, edition.plan) }
  })
  private readonly sortieInHand = latest((_: Edition, index: number) => this.takeInHand(index))
  private readonly recoveryFlight = latest((recovery: NonNullable<SurveyRecord['recovery']>) => {
    const mission = diversionMission(this.project, this.plan.sorties[this.record.sortie], recovery)
    return new Flight('The way down', recovery, mission, recovery.ugv)
  })

  constructor(
    readonly ledger: Ledger,
    readonly crew: Crew,
    readonly replanner: Replanner,
    readonly handOptions: HandOptions,
  ) {
    this.hand = new Hand(handOptions)
    const Kind = ledger.record.project.settings.ugv.kind === 'rover' ? RoverEscort : DrivenEscort
    this.escorts = ledger.record.ugvs.map((_, index) => new Kind(this, index))
  }

  get record(): SurveyRecord {
    return this.ledger.record
  }

  get plan(): Plan {
    return this.record.edition.plan
  }

  /** As the current edition was planned for. */
  get project(): Project {
    return this.editionTools(this.record.edition).project
  }

  get diversionPlanner(): DiversionPlanner {
    return this.editionTools(this.record.edition).diversionPlanner
  }

  get levels(): Levels {
    return levelsOf(this.project.settings.uav)
  }

  get uav(): Vehicle | undefined {
    return this.crew.withRole('uav').at(0)?.vehicle
  }

  /** The gauge's last reading. */
  get battery(): number {
    return this.uav?.state.telemetry.battery.fraction ?? 0
  }

  get carrier(): Escort {
    return this.escorts[this.record.carrier]
  }

  get isInAir(): boolean {
    return isAirPhase(this.record.phase)
  }

  /** The operator has given the vehicles to the conductor. */
  get hasTheHelm(): boolean {
    return this.record.phase !== 'preflight' && this.record.control !== 'released'
  }

  get sortie(): SortieInHand {
    return this.sortieInHand(this.record.edition, this.record.sortie)
  }

  /** The mission that the aircraft is on, or is to fly next. */
  get flight(): Flight {
    return this.record.recovery ? this.recoveryFlight(this.record.recovery) : this.sortie.flight
  }

  /** Planned energy as a fraction of a full battery. */
  fractionOf(wh: number): number {
    return wh / this.project.settings.uav.batteryWh
  }

  hoverFraction(seconds: number): number {
    return this.fractionOf((this.project.settings.uav.hoverPowerW * seconds) / 3600)
  }

  /** Ways down take milliseconds to find, which is too long for every report. */
  isTimeToReconsider(): boolean {
    if (this.timeS - this.reconsideredS < RECONSIDER_EVERY_S) return false
    this.reconsideredS = this.timeS
    return true
  }

  enter(phase: Phase, change: Partial<SurveyRecord> = {}): void {
    this.ledger.update({ ...change, phase })
  }

  /** Stops until the operator has dealt with a problem. In the air that means handing the aircraft over. */
  stall(problem: string): void {
    this.autoLaunch = false
    this.ledger.update({ control: this.isInAir ? 'released' : 'paused', problem })
  }

  request(ask: () => Promise<Answer>): void {
    this.hand.request(ask, (text) => this.stall(text))
  }

  /** What was learnt of a sortie is dropped, so that it can be flown again from its start. */
  forgetSortie(): void {
    this.sortieInHand.forget()
  }

  private takeInHand(index: number): SortieInHand {
    const { project, plan, ledger } = this
    const { edition, mark, drain } = this.record
    const sortie = plan.sorties[index]
    const mission = sortieMission(project, plan, index, { gated: true })
    const flight = new Flight(`Sortie ${index + 1}`, sortie, mission, edition.ugvs[sortie.landingUgv])
    const toleranceM = Math.max(LEAST_TOLERANCE_M, surveyPattern(project.settings).spacingM / 2)
    const passes = new PassWatch(
      flight.route,
      toleranceM,
      (cell, from, to) => ledger.cover(ledger.coverage.spanOf(edition.origins[cell], from, to)),
      mark,
    )
    return { flight, passes, meter: new DrainMeter(drain) }
  }
}

/** Makes a value anew only when its arguments are not those of the last call. */
function latest<Keys extends unknown[], Value>(
  make: (...keys: Keys) => Value,
): ((...keys: Keys) => Value) & { forget(): void } {
  let last: { keys: Keys; value: Value } | undefined
  const get = (...keys: Keys): Value => {
    if (!last || last.keys.some((key, index) => key !== keys[index])) last = { keys, value: make(...keys) }
    return last.value
  }
  return Object.assign(get, { forget: () => void (last = undefined) })
}
