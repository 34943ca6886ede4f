import { messageOf } from '@shared/errors'
import { packOf } from '@shared/project/battery-pack'
import type { Settings } from '@shared/project/settings'
import { Failure } from '../../vehicle/failure'
import type { Vehicle } from '../../vehicle/vehicle'
import { OwnLists } from './fence-and-rally'
import { levelsFor } from './levels'
import type { SetupMemory } from './memory'
import { Parameters } from './parameters'
import type { PlanNeeds } from './plan-needs'
import { LONG_FAILSAFE } from './requirements/quadplane'
import { requirementsOf } from './requirements/requirements-of'
import { review, type Offer, type Review } from './review'

export interface SurveyNeeds {
  settings: Settings
  needs: PlanNeeds
}

type Task = () => Promise<unknown>

/** What is known of one vehicle's setup, and what is to be read or changed next. */
export class OneVehicle {
  name = 'The aircraft'
  readonly parameters: Parameters
  readonly lists: OwnLists
  /** Why it cannot be read, where asking again would not help. */
  refusal: string | null = null
  /** The highest seen on the ground. A drained pack can pass for one with fewer cells. */
  private restingV = 0
  private mayGuardHover = true

  constructor(
    readonly vehicle: Vehicle,
    memory: SetupMemory,
  ) {
    this.parameters = new Parameters(vehicle, memory)
    this.lists = new OwnLists(vehicle, memory)
  }

  get isAircraft(): boolean {
    return this.vehicle.state.kind !== 'rover'
  }

  noteVoltage(): void {
    const { armed, battery } = this.vehicle.state.telemetry
    if (!armed || this.restingV === 0) this.restingV = Math.max(this.restingV, battery.voltageV ?? 0)
  }

  /** The review holds only once nothing is `unread`. */
  review(survey: SurveyNeeds | null): Review & { unread: string[] } {
    const { parameters, vehicle } = this
    const consulted = new Set(parameters.changedNames)
    const get = (name: string): number | undefined => {
      consulted.add(name)
      return parameters.get(name)
    }
    const requirements = survey
      ? requirementsOf(vehicle.state, {
          ...survey,
          levels: levelsFor(survey.settings.uav.reserve, survey.needs),
          pack: packOf(survey.settings.uav, this.restingV),
          isFlying: vehicle.state.mayBeFlying,
          valueOf: (name) => get(name) ?? NaN,
          has: (name) => get(name) !== undefined || !parameters.isAbsent(name),
        })
      : []
    const result = review(this.name, requirements, get)
    return { ...result, unread: [...consulted].filter((name) => parameters.isUnread(name)) }
  }

  nextReading(survey: SurveyNeeds | null): Task | undefined {
    if (!this.isFree || this.refusal !== null) return undefined
    const { unread } = this.review(survey)
    if (unread.length > 0) return () => this.read(() => this.parameters.read(unread))
    const wantsLists = this.isAircraft && !this.lists.isRead
    return wantsLists ? () => this.read(() => this.lists.read()) : undefined
  }

  /** Only those that still stand once their parameters have been read again. */
  async apply(offers: Offer[], survey: SurveyNeeds | null): Promise<void> {
    if (offers.length === 0) return
    await this.parameters.read(offers.map(({ name }) => name))
    for (const { name, to } of this.review(survey).offers) {
      if (offers.some((offer) => offer.name === name && offer.to === to)) await this.parameters.change(name, to)
    }
  }

  /** See `LONG_FAILSAFE`. */
  nextHoverGuard(): Task | undefined {
    const { firmware, mayBeFlying, telemetry } = this.vehicle.state
    if (firmware !== 'plane' || !this.isFree || !this.mayGuardHover) return undefined
    const { name, carryOn } = LONG_FAILSAFE
    if (this.parameters.isUnread(name)) return () => this.parameters.read([name])
    const isInGuided = mayBeFlying && telemetry.activity === 'guided'
    const [from, to] = isInGuided ? [carryOn, LONG_FAILSAFE.return] : [LONG_FAILSAFE.return, carryOn]
    const isOurs = isInGuided || this.parameters.holdsOurs(name)
    if (this.parameters.get(name) !== from || !isOurs) return undefined
    return () =>
      this.parameters.change(name, to).catch((error: unknown) => {
        this.mayGuardHover = mayPass(error)
        throw error
      })
  }

  forget(): void {
    this.parameters.forget()
    this.lists.forget()
    this.refusal = null
    this.restingV = 0
    this.mayGuardHover = true
    this.noteVoltage()
  }

  private get isFree(): boolean {
    return this.vehicle.state.contactProblem === null && !this.vehicle.transfers.progress
  }

  private async read(reading: Task): Promise<void> {
    try {
      await reading()
    } catch (error) {
      const wasInterrupted = error instanceof Failure && !this.isFree
      if (!mayPass(error) && !wasInterrupted) this.refusal = messageOf(error)
    }
  }
}

/** Whether asking again could succeed. */
function mayPass(error: unknown): boolean {
  return error instanceof Failure && (error.outcome === 'unanswered' || error.outcome === 'cancelled')
}
