import type { Check, ParameterChange } from '@shared/conduct'
import { messageOf } from '@shared/errors'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { takeTurns } from '@shared/turns'
import type { FenceAndRally } from '../../vehicle/missions/transfer'
import type { Vehicle } from '../../vehicle/vehicle'
import type { SetupMemory } from './memory'
import { OneVehicle, type SurveyNeeds } from './one-vehicle'
import { grownBy, planNeeds } from './plan-needs'
import { checksOf } from './review'

export interface SetupOptions {
  memory: SetupMemory
  /** Called as each request ends. */
  wake(): void
}

export interface SetupSubject {
  /** Without both, nothing is checked or offered, but what was changed can still be put back. */
  project?: Project
  plan?: Plan
  /** The aircraft, and any rovers. */
  vehicles: readonly { name: string; vehicle: Vehicle }[]
}

/**
 * Checks the parameters that a survey depends on, changes them at the operator's word, and puts the vehicles back as
 * they were found. Its requests run one at a time and never reject: a failure shows in `problem`.
 */
export class VehicleSetup {
  problem: string | null = null
  private readonly known = new WeakMap<Vehicle, OneVehicle>()
  private readonly inTurn = takeTurns()
  private vehicles: OneVehicle[] = []
  private survey: SurveyNeeds | null = null
  private requests = 0

  constructor(private readonly options: SetupOptions) {}

  get isBusy(): boolean {
    return this.requests > 0
  }

  /** Resolves once no request is open, so that a transfer begun at once does not collide with one. */
  async whenIdle(): Promise<void> {
    while (this.isBusy) await this.inTurn(() => Promise.resolve())
  }

  /** Begins to read what has not been read, unless the aircraft is flying. */
  step({ project, plan, vehicles }: SetupSubject): void {
    this.vehicles = vehicles.map(({ name, vehicle }) => Object.assign(this.recordOf(vehicle), { name }))
    // What was read for an earlier survey may have changed since.
    if (project && plan && this.survey === null) this.forget()
    this.survey = project && plan ? this.surveyOf(project, plan) : null
    for (const one of this.vehicles) one.noteVoltage()
    // In flight the link is kept free for a diversion.
    if (this.isBusy || this.vehicles.some(({ vehicle }) => vehicle.state.mayBeFlying)) return
    for (const one of this.vehicles) {
      const reading = one.nextReading(this.survey)
      if (reading) void this.request(one, reading)
    }
  }

  /** Everything is read again, so that a change by hand is seen. */
  forget(): void {
    this.options.memory.reload()
    for (const one of this.vehicles) one.forget()
    this.problem = null
  }

  /** Undefined unless the checks have read it. */
  parameter(vehicle: Vehicle, name: string): number | undefined {
    return this.known.get(vehicle)?.parameters.get(name)
  }

  get checks(): Check[] {
    const name = 'Parameters'
    const refused = this.vehicles.find(({ refusal }) => refusal !== null)
    if (refused) return [{ name, verdict: 'fail', text: `${refused.name}: ${refused.refusal}` }]
    const reviews = this.vehicles.map((one) => one.review(this.survey))
    const isReading = reviews.some(({ unread }) => unread.length > 0) || !this.hasRecordedLists
    return isReading ? [{ name, verdict: 'pending', text: 'Reading them…' }] : checksOf(reviews)
  }

  /** Empty until every vehicle has been read, so that the operator is asked once. */
  get changes(): ParameterChange[] {
    const reviews = this.vehicles.map((one) => ({ vehicle: one.name, ...one.review(this.survey) }))
    if (reviews.some(({ unread }) => unread.length > 0)) return []
    return reviews.flatMap(({ vehicle, offers }) => offers.map((offer) => ({ vehicle, ...offer })))
  }

  /** Only ever at the operator's word. */
  applyChanges(): Promise<void> {
    const { changes, survey } = this
    const offersTo = ({ name }: OneVehicle): ParameterChange[] => changes.filter(({ vehicle }) => vehicle === name)
    return this.requestOfAll((one) => one.apply(offersTo(one), survey))
  }

  /** For each step of a conducted flight. It keeps a QuadPlane's link failsafe suited to its mode. */
  guardHover(vehicle: Vehicle): void {
    const one = this.known.get(vehicle)
    const task = this.isBusy ? undefined : one?.nextHoverGuard()
    if (one && task) void this.request(one, task)
  }

  /** The aircraft's own fence and rally points are known, so ours may take their place. */
  get hasRecordedLists(): boolean {
    return this.aircraft.every(({ lists }) => lists.isRead)
  }

  /** Before each upload. It stores what the upload will replace, and resolves to whether it could. */
  async noteUpload(vehicle: Vehicle, upload: FenceAndRally): Promise<boolean> {
    if (upload.fence.length + upload.rally.length === 0) return true
    const one = this.recordOf(vehicle)
    return this.request(one, () => one.lists.noteUpload(upload))
  }

  get hasListsAboard(): boolean {
    return this.vehicles.some(({ lists }) => lists.areReplaced && (!lists.isRead || lists.restorations.length > 0))
  }

  restoreLists(): Promise<void> {
    return this.requestOfAll(({ lists }) => lists.restore())
  }

  get restorations(): ParameterChange[] {
    const why = 'It was changed for a survey.'
    return this.vehicles.flatMap(({ name: vehicle, parameters }) =>
      parameters.restorations.map((restoration) => ({ vehicle, ...restoration, why })),
    )
  }

  /** Only ever at the operator's word. All of them, or those named: on every vehicle, or on the one named. */
  restoreParameters(names?: string[], vehicleName?: string): Promise<void> {
    return this.requestOfAll(async ({ name, parameters }) => {
      if (vehicleName === undefined || name === vehicleName) await parameters.restore(names)
    })
  }

  private get aircraft(): OneVehicle[] {
    return this.vehicles.filter(({ isAircraft }) => isAircraft)
  }

  private surveyOf(project: Project, plan: Plan): SurveyNeeds {
    const { settings } = project
    const needs = planNeeds(project, plan)
    return { settings, needs: this.survey?.settings === settings ? grownBy(this.survey.needs, needs) : needs }
  }

  private recordOf(vehicle: Vehicle): OneVehicle {
    const earlier = this.known.get(vehicle)
    if (earlier) return earlier
    this.options.memory.reload()
    const one = new OneVehicle(vehicle, this.options.memory)
    this.known.set(vehicle, one)
    return one
  }

  private async requestOfAll(task: (one: OneVehicle) => Promise<void>): Promise<void> {
    this.problem = null
    await Promise.all(this.vehicles.map((one) => this.request(one, () => task(one))))
  }

  /** Resolves to whether it succeeded. */
  private async request(one: OneVehicle, task: () => Promise<unknown>): Promise<boolean> {
    this.requests++
    try {
      await this.inTurn(task)
      return true
    } catch (error) {
      this.problem ??= `${one.name}: ${messageOf(error)}`
      return false
    } finally {
      this.requests--
      this.options.wake()
    }
  }
}
