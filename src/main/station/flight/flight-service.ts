import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Handlers } from '@shared/api'
import { isAirPhase, type ConductOrder } from '@shared/conduct'
import { InputError } from '@shared/errors'
import type { Answer, VehicleCommand } from '@shared/fleet'
import { NO_FLIGHT, type Flight, type FlightRequests, type Trip } from '@shared/flight'
import { groundHeightM } from '@shared/geo/terrain'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Conductor } from '../../conductor/conductor'
import { recordFor } from '../../conductor/journal/resume'
import type { Fault } from '../../simulator/faults'
import type { SpawnSolver } from '../../solver/client'
import { Fleet, type FleetOptions } from '../fleet/fleet'
import { JOURNALS } from '../host/installation'
import { ConductorHost, type OfferedPlan } from './conductor-host'
import { Journals } from './journals'
import { markDone, uploadTrip } from './manual-requests'
import { Restorer } from './restorer'
import { SimulationSession } from './simulation-session'

export interface FlightServiceOptions {
  /** The plan that can be flown by hand now, if there is one. */
  offeredPlan(): OfferedPlan | undefined
  /** Throws unless the plan with this id is final and fits its project. */
  settledPlan(planId: number): { project: Project; plan: Plan }
  fleet: FleetOptions
  spawnSolver: SpawnSolver
  dataFolder: string
  onChange(change: Partial<Flight>): void
  warn(text: string): void
}

export interface Interrupted {
  project: Project
  plan: Plan | null
  isAloft: boolean
  /** Connects its links again, and conducts it. */
  resume(): void
}

/** Where a plan meets the vehicles, for the window and for `oxturn fly` alike. */
export class FlightService implements Handlers<FlightRequests> {
  readonly fleet: Fleet
  readonly journals: Journals
  simulation?: SimulationSession
  private readonly host: ConductorHost
  private restorer: Restorer
  private isStartingSimulation = false
  private published: Flight = NO_FLIGHT

  constructor(private readonly options: FlightServiceOptions) {
    const { fleet, spawnSolver, dataFolder, warn } = options
    const fleetChanged: FleetOptions['events']['fleetChanged'] = (change) => {
      fleet.events.fleetChanged(change)
      if (change.vehicles) this.refresh()
    }
    this.fleet = new Fleet({ ...fleet, events: { ...fleet.events, fleetChanged } })
    this.journals = new Journals(join(dataFolder, JOURNALS), warn)
    this.restorer = new Restorer(this.fleet, dataFolder, this.refresh)
    this.host = new ConductorHost({
      fleet: this.fleet,
      spawnSolver,
      setup: () => this.restorer.setup,
      wake: this.refresh,
    })
  }

  get conductor(): Conductor | undefined {
    return this.host.inCharge
  }

  /** The plan that the vehicles are following, by the conductor's hand or the operator's. */
  get flown(): { project: Project; plan: Plan } | undefined {
    const { situation } = this.host.conductor ?? {}
    return situation && { project: situation.surveyProject, plan: situation.plan }
  }

  getFlight(): Flight {
    return this.published
  }

  async uploadTrip(vehicleId: string, planId: number, trip: Trip): Promise<Answer> {
    const options = {
      fleet: this.fleet,
      setup: this.restorer.setup,
      vehicleId,
      warn: this.options.warn,
      step: this.refresh,
    }
    return uploadTrip(this.follow(planId), trip, options).finally(this.refresh)
  }

  markDone(planId: number, trip: Trip): void {
    markDone(this.follow(planId), trip)
    this.refresh()
  }

  async setSurveyParameters(): Promise<void> {
    if (!this.published.survey?.setup) throw new InputError('No survey is being flown by hand.')
    const applied = this.restorer.setup.applyChanges()
    this.refresh()
    await applied
  }

  startPreflight(planId: number, afresh: boolean): void {
    this.conduct(planId, afresh)
  }

  conduct(planId: number, afresh: boolean): Conductor {
    const { project, plan } = this.options.settledPlan(planId)
    if (this.isUnderway && this.conductor) throw new InputError('A survey is being conducted already.')
    this.refuseWhileUnderway()
    const journal = this.simulation ? undefined : this.journals.of(project)
    journal?.refuseIfInUse()
    const before = journal && !afresh ? this.journals.read(journal) : undefined
    if (!before) journal?.setAside()
    this.restorer.setup.forget()
    const conductor = this.host.conduct(recordFor(project, plan, before), journal)
    this.refresh()
    return conductor
  }

  interrupted(): Interrupted | undefined {
    const { journal, record } = this.journals.interrupted() ?? {}
    if (!record) return undefined
    const { project, revision, aircraft, links } = record
    const resume = (): void => {
      this.host.conduct(record, journal)
      for (const { address, signing } of links) {
        if (signing) this.options.warn(`Connect ${address} again with its signing key, which is never saved.`)
        else this.fleet.connect(address, null)
      }
      this.refresh()
    }
    return { project, plan: revision.number === 0 ? revision.plan : null, isAloft: isAirPhase(aircraft.phase), resume }
  }

  orderConductor(order: ConductOrder): void {
    if (!this.conductor) throw new InputError('No survey is being conducted.')
    this.conductor.obey(order)
    this.refresh()
  }

  /** A command of the operator's own takes over from the conductor, so that the two never contend. */
  command(vehicleId: string, command: VehicleCommand): Promise<Answer> {
    if (this.conductor && this.isUnderway) this.orderConductor({ kind: 'takeOver' })
    return this.fleet.command(vehicleId, command)
  }

  setParameter(vehicleId: string, name: string, value: number): ReturnType<Fleet['setParameter']> {
    return this.fleet.setParameter(vehicleId, name, value).finally(() => this.restorer.setup.forget())
  }

  async restoreVehicles(parameter: { vehicle: string; name: string } | null): Promise<void> {
    if (!this.published.leftovers) throw new InputError('There is nothing to put back while a survey needs it.')
    const restored = this.restorer.restore(parameter)
    this.refresh()
    await restored
  }

  endSurvey(): void {
    this.host.end()
    this.journals.forget()
    this.restorer.surveyEnded()
    this.refresh()
  }

  async startSimulation(planId: number, faults: Fault[] = []): Promise<void> {
    const { project, plan } = this.options.settledPlan(planId)
    this.refuseWhileSimulating()
    if (this.fleet.getFleet().links.length > 0) {
      throw new InputError('Disconnect every link first: simulated and real vehicles are never mixed.')
    }
    this.refuseWhileUnderway()
    this.isStartingSimulation = true
    const starting = SimulationSession.start(project, plan, this.fleet, faults)
    this.useSimulation(await starting.finally(() => (this.isStartingSimulation = false)))
  }

  setSimulationSpeed(speedup: number): void {
    if (!this.simulation) throw new InputError('The simulator is not running.')
    this.simulation.setSpeedup(speedup)
    this.refresh()
  }

  async stopSimulation(): Promise<void> {
    if (!this.simulation) return
    const stopped = this.simulation.stop()
    this.useSimulation(undefined)
    await stopped
  }

  refuseWhileSimulating(): void {
    if (this.simulation || this.isStartingSimulation) throw new InputError('The simulator is running. Stop it first.')
  }

  /** A new plan in mid-survey would leave the aircraft bound for a rendezvous that no UGV could be sent to. */
  releasePlan(): void {
    if (this.isUnderway) {
      const remedy = this.simulation ? 'Stop the simulator' : 'End the survey'
      throw new InputError(`The plan is being flown, so it cannot be changed. ${remedy} in the Fly view first.`)
    }
    if (this.conductor) this.host.dismiss()
    this.journals.forget()
    // Its vehicles stand at the old plan's start.
    void this.stopSimulation()
  }

  async close(): Promise<void> {
    this.host.dismiss()
    await this.stopSimulation()
    await this.fleet.close()
  }

  /** To be called whenever the offered plan has changed. Changes in the fleet are heard here. */
  readonly refresh = (): void => {
    const before = this.published
    const flown = this.conductor ? this.stepConducted(this.conductor) : this.stepManual()
    const phase = flown.survey?.phase
    if (phase === 'finished' && before.survey?.phase === 'underway') this.restorer.surveyEnded()
    const isInUse = this.host.conductor?.needsVehicles ?? false
    if (isInUse) this.restorer.surveyBegun()
    this.informAircraft()
    this.published = {
      ...flown,
      leftovers: isInUse ? null : this.restorer.step(),
      simulation: this.simulation?.state ?? null,
    }
    const changed = Object.entries(this.published).filter(
      ([part, value]) => !isDeepStrictEqual(value, before[part as keyof Flight]),
    )
    if (changed.length > 0) this.options.onChange(Object.fromEntries(changed))
  }

  private get isUnderway(): boolean {
    return this.published.survey?.phase === 'underway'
  }

  private refuseWhileUnderway(): void {
    if (this.isUnderway) throw new InputError('End the survey that is under way first.')
  }

  private useSimulation(simulation: SimulationSession | undefined): void {
    this.simulation = simulation
    this.restorer = new Restorer(this.fleet, simulation ? undefined : this.options.dataFolder, this.refresh)
    this.host.dismiss()
    this.refresh()
  }

  private follow(planId: number): Conductor {
    return this.host.follow({ id: planId, ...this.options.settledPlan(planId) })
  }

  private stepConducted(conductor: Conductor): Flight {
    conductor.step()
    const { situation, conduct } = conductor
    this.simulation?.accompany(situation, conduct)
    return {
      ...NO_FLIGHT,
      survey: conductor.describe(this.options.offeredPlan()?.id ?? 0, conduct),
      conduct,
      conducted: (situation.proposal ?? situation.revision).plan,
      recovery: situation.aircraft.diversion?.legs ?? null,
    }
  }

  private stepManual(): Flight {
    const offered = this.options.offeredPlan()
    if (!offered) {
      this.host.dismiss()
      return NO_FLIGHT
    }
    const conductor = this.host.follow(offered)
    conductor.step()
    const survey = conductor.describe(offered.id, null)
    const due = survey.steps.flatMap(({ actions }) => actions.map(({ label }) => label))
    const isTransferring = conductor.vehicles.some(({ vehicle }) => vehicle.transfers.progress)
    this.simulation?.pace(due, isTransferring)
    return { ...NO_FLIGHT, survey, unfinished: this.simulation ? null : this.journals.unfinishedOf(offered.project) }
  }

  /** With the ground's height, ArduPilot slows for a landing by the deck's height, and not by home's. */
  private informAircraft(): void {
    const { project, aircraft } = this.host.conductor?.situation ?? {}
    const terrain = project?.site.terrain ?? []
    for (const member of this.fleet.withRole('uav')) {
      member.vehicle.terrain = terrain.length > 0 ? (place) => groundHeightM(terrain, place) : null
      member.isCameraSilent = aircraft?.isCameraSilent ?? false
    }
  }
}
