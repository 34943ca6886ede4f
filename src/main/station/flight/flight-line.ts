import { isDeepStrictEqual } from 'node:util'
import type { Handlers } from '@shared/api'
import { InputError } from '@shared/errors'
import type { Answer } from '@shared/fleet'
import type { Flight, FlightRequests, Trip } from '@shared/flight'
import type { Fleet } from '../fleet/fleet'
import type { Desk } from '../workspace/desk'
import { Progress } from './progress'
import { Rehearsal } from './rehearsal'
import { describeSurvey } from './survey'

interface FlightLineOptions {
  desk: Desk
  fleet: Fleet
  onChange(flight: Flight): void
  warn(text: string): void
}

/** Where the desk's plan meets the fleet. It advises and uploads; only the operator starts a vehicle. */
export class FlightLine implements Handlers<FlightRequests> {
  private progress?: Progress
  private rehearsal?: Rehearsal
  private isStartingRehearsal = false
  private published: Flight = { survey: null, simulation: null }

  constructor(private readonly options: FlightLineOptions) {}

  getFlight(): Flight {
    return this.published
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

  endSurvey(): void {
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
    if (this.progress?.phase === 'underway') throw new InputError('End the survey that is under way first.')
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
    if (this.progress?.phase === 'underway') {
      const remedy = this.rehearsal ? 'Stop the simulator' : 'End the survey'
      throw new InputError(`The plan is being flown, so it cannot be changed. ${remedy} in the Fly view first.`)
    }
    // Its vehicles stand at the old plan's start.
    void this.stopSimulation()
  }

  /** To be called whenever the desk or the fleet has changed. */
  refresh(): void {
    const { desk, fleet, onChange } = this.options
    const { project, offered, planning } = desk.workspace
    if (!offered || offered.outdated || planning.status === 'running') this.progress = undefined
    else if (this.progress?.planId !== offered.id) this.progress = new Progress(offered.id, project, offered.plan)

    const { vehicles } = fleet.getFleet()
    this.progress?.observe(vehicles)
    const survey = this.progress ? describeSurvey(this.progress) : null
    this.rehearsal?.pace(survey?.steps ?? [], vehicles)
    const flight = { survey, simulation: this.rehearsal?.state ?? null }
    if (!isDeepStrictEqual(flight, this.published)) onChange((this.published = flight))
  }

  private progressOf(planId: number): Progress {
    const { project, plan } = this.options.desk.settledPlan(planId)
    return (this.progress ??= new Progress(planId, project, plan))
  }
}
