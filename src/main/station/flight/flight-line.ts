import { isDeepStrictEqual } from 'node:util'
import type { Handlers } from '@shared/api'
import type { ConductOrder } from '@shared/conduct'
import { InputError } from '@shared/errors'
import type { Answer } from '@shared/fleet'
import { NO_FLIGHT, type Flight, type FlightRequests, type Trip } from '@shared/flight'
import type { Conductor } from '../../conductor/conductor'
import { describeConducted } from '../../conductor/survey-view'
import type { Planned } from '../../logs/examine'
import type { SpawnSolver } from '../../solver/client'
import type { Fleet } from '../fleet/fleet'
import type { Desk } from '../workspace/desk'
import { Podium } from './podium'
import { Progress } from './progress'
import { Rehearsal } from './rehearsal'
import { describeSurvey } from './survey'

interface FlightLineOptions {
  desk: Desk
  fleet: Fleet
  spawnSolver: SpawnSolver
  journalFolder: string
  onChange(change: Partial<Flight>): void
  warn(text: string): void
}

/** Where the desk's plan meets the fleet. The operator flies it step by step, or hands it to the conductor. */
export class FlightLine implements Handlers<FlightRequests> {
  private progress?: Progress
  private rehearsal?: Rehearsal
  private isStartingRehearsal = false
  readonly podium: Podium
  private published: Flight = NO_FLIGHT

  constructor(private readonly options: FlightLineOptions) {
    this.podium = new Podium({ ...options, wake: () => this.refresh() })
  }

  getFlight(): Flight {
    return this.published
  }

  /** The plan that the vehicles are following, by the conductor's hand or the operator's. */
  get flown(): Planned | undefined {
    const { operation } = this.podium.conductor ?? {}
    if (operation) return { project: operation.record.project, plan: operation.plan }
    const { project, offered } = this.options.desk.workspace
    return offered && this.progress ? { project, plan: offered.plan } : undefined
  }

  async uploadTrip(vehicleId: string, planId: number, trip: Trip): Promise<Answer> {
    const progress = this.progressOf(planId)
    const chosen = progress.of(trip)
    if (progress.vehicleOf(trip)?.id !== vehicleId) throw new InputError(`${chosen.name} is not for that vehicle.`)
    if (chosen.status === 'underway') throw new InputError(`${chosen.name} is under way.`)
    const mission = chosen.mission()
    const answer = await this.options.fleet.upload(vehicleId, mission, { name: chosen.name, planId, index: trip.index })
    if (answer.outcome !== 'accepted') return answer
    if (mission.warning) this.options.warn(mission.warning)
    chosen.status = 'waiting'
    this.refresh()
    return answer
  }

  markDone(planId: number, trip: Trip): void {
    const chosen = this.progressOf(planId).of(trip)
    if (chosen.status === 'underway') throw new InputError(`${chosen.name} is under way.`)
    chosen.status = chosen.status === 'interrupted' ? 'skipped' : 'done'
    this.refresh()
  }

  startPreflight(planId: number, afresh: boolean): void {
    const { project, plan } = this.options.desk.settledPlan(planId)
    if (this.progress?.phase === 'underway') throw new InputError('End the survey that is under way first.')
    this.podium.start(project, plan, { afresh, isSimulated: this.rehearsal !== undefined })
    this.refresh()
  }

  orderConductor(order: ConductOrder): void {
    if (!this.podium.conductor) throw new InputError('No survey is being conducted.')
    this.podium.conductor.obey(order)
    this.refresh()
  }

  /** Two hands never steer at once: a command of the operator's own takes over from the conductor. */
  beforeCommand(): void {
    if (this.podium.isUnderway) this.orderConductor({ kind: 'takeOver' })
  }

  afterParameterChange(): void {
    this.podium.conductor?.recheck()
  }

  endSurvey(): void {
    this.podium.end()
    const { progress } = this
    const running = progress?.trips.find(({ status, trip }) => status === 'underway' && progress.vehicleOf(trip))
    if (running) throw new InputError(`${running.name} is under way. Land or disarm its vehicle first.`)
    this.progress = undefined
    this.refresh()
  }

  async startSimulation(planId: number): Promise<void> {
    const { desk, fleet } = this.options
    const { project, plan } = desk.settledPlan(planId)
    this.refuseWhileSimulating()
    if (fleet.getFleet().links.length > 0) {
      throw new InputError('Disconnect every link first: simulated and real vehicles are never mixed.')
    }
    if (this.isUnderway) throw new InputError('End the survey that is under way first.')
    this.podium.dismiss()
    this.isStartingRehearsal = true
    this.rehearsal = await Rehearsal.start(project, plan, fleet).finally(() => (this.isStartingRehearsal = false))
    this.progress = undefined
    this.refresh()
  }

  setSimulationSpeed(speedup: number): void {
    if (!this.rehearsal) throw new InputError('The simulator is not running.')
    this.rehearsal.setSpeedup(speedup)
    this.refresh()
  }

  async stopSimulation(): Promise<void> {
    const { rehearsal } = this
    if (!rehearsal) return
    this.rehearsal = undefined
    this.podium.dismiss()
    const stopped = rehearsal.stop()
    this.progress = undefined
    this.refresh()
    await stopped
  }

  refuseWhileSimulating(): void {
    if (this.rehearsal || this.isStartingRehearsal) throw new InputError('The simulator is running. Stop it first.')
  }

  /** A new plan in mid-survey would leave the aircraft bound for a rendezvous that no UGV could be sent to. */
  releasePlan(): void {
    if (this.isUnderway) {
      const remedy = this.rehearsal ? 'Stop the simulator' : 'End the survey'
      throw new InputError(`The plan is being flown, so it cannot be changed. ${remedy} in the Fly view first.`)
    }
    this.podium.dismiss()
    // Its vehicles stand at the old plan's start.
    void this.stopSimulation()
  }

  /** To be called whenever the desk or the fleet has changed. */
  refresh(): void {
    const { conductor } = this.podium
    const flight = {
      ...(conductor ? this.conducted(conductor) : this.byHand()),
      simulation: this.rehearsal?.state ?? null,
    }
    const changed = Object.entries(flight).filter(
      ([part, value]) => !isDeepStrictEqual(value, this.published[part as keyof Flight]),
    )
    this.published = flight
    if (changed.length > 0) this.options.onChange(Object.fromEntries(changed))
  }

  private get isUnderway(): boolean {
    return this.podium.isUnderway || this.progress?.phase === 'underway'
  }

  private conducted(conductor: Conductor): Omit<Flight, 'simulation'> {
    this.progress = undefined
    conductor.step()
    this.rehearsal?.accompany(conductor)
    const { operation, conduct } = conductor
    const { edition, recovery } = operation.record
    return {
      survey: describeConducted(operation, conduct, this.options.desk.workspace.offered?.id ?? 0),
      conduct,
      conducted: operation.proposal?.edition.plan ?? edition.plan,
      recovery: recovery?.legs ?? null,
      unfinished: null,
    }
  }

  private byHand(): Omit<Flight, 'simulation'> {
    const { desk, fleet } = this.options
    const { project, offered, planning } = desk.workspace
    if (!offered || offered.outdated || planning.status === 'running') this.progress = undefined
    else if (this.progress?.planId !== offered.id) this.progress = new Progress(offered.id, project, offered.plan)

    const { vehicles } = fleet.getFleet()
    this.progress?.observe(vehicles)
    const survey = this.progress ? describeSurvey(this.progress) : null
    const due = survey?.steps.flatMap(({ actions }) => actions.map(({ label }) => label)) ?? []
    this.rehearsal?.pace(
      due,
      vehicles.some(({ transfer }) => transfer !== null),
    )
    const unfinished = survey && !this.rehearsal ? this.podium.unfinishedOf(project) : null
    return { survey, conduct: null, conducted: null, recovery: null, unfinished }
  }

  private progressOf(planId: number): Progress {
    if (this.podium.conductor) throw new InputError('The conductor has this survey. End it first, to fly by hand.')
    const { project, plan } = this.options.desk.settledPlan(planId)
    return (this.progress ??= new Progress(planId, project, plan))
  }
}
