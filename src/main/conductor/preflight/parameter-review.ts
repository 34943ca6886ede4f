import type { Check, ParameterChange } from '@shared/conduct'
import { answerOf } from '../../vehicle/failure'
import type { Vehicle } from '../../vehicle/vehicle'
import type { CrewMember } from '../crew'
import type { Operation } from '../operation'
import { checkOf, fail, warn, type Finding } from './checks'
import { needsOf, PARAMETER_CHECKS, type Need } from './needs'

const PASSED: Record<Need['check'], string> = {
  Fence: 'It is enforced.',
  'Precision landing': 'It is set up.',
  Failsafes: 'A low battery returns to the rendezvous.',
  'Rally point': 'It is preferred to home.',
  Flight: 'It can hover at a command.',
}

interface Shortfall {
  member: CrewMember
  need: Need
  /** Undefined if the vehicle has no such parameter. */
  value?: number
}

/** Reads the parameters that a survey depends on, and offers to set those that are wrong. */
export class ParameterReview {
  private readonly read = new WeakMap<Vehicle, Map<string, number>>()

  constructor(private readonly operation: Operation) {}

  step(): void {
    const member = this.members.find(({ vehicle }) => !this.read.has(vehicle))
    if (!member || member.vehicle.transfers.progress || !member.vehicle.state.isSeen) return
    const consulted = new Set<string>()
    const needs = this.needsOf(member, (name) => (consulted.add(name), NaN))
    const names = [...new Set([...needs.map(({ name }) => name), ...consulted])]
    this.operation.hand.run(async () => {
      await answerOf(async () => (this.read.set(member.vehicle, await member.vehicle.transfers.readNamed(names)), ''))
    })
  }

  /** So that a parameter set by hand is seen. */
  forget(): void {
    for (const { vehicle } of this.members) this.read.delete(vehicle)
  }

  get checks(): Check[] {
    const { members, shortfalls } = this
    if (members.some(({ vehicle }) => !this.read.has(vehicle))) {
      return [{ name: 'Parameters', verdict: 'pending', text: 'Reading them…' }]
    }
    const asked = members.flatMap((member) => this.needsOf(member, () => NaN).map(({ check }) => check))
    return PARAMETER_CHECKS.flatMap((name) => {
      if (asked.includes(name))
        return checkOf(name, shortfalls.filter(({ need }) => need.check === name).map(findingOf), PASSED[name])
      if (name !== 'Precision landing' || members.length === 0) return []
      return checkOf(
        name,
        [
          warn(
            'It cannot be seen from here on this firmware. Without it, the deck is found only as well as GPS allows.',
          ),
        ],
        '',
      )
    })
  }

  get changes(): ParameterChange[] {
    return this.offers.map(({ member, need: { name, why }, from, to }) => ({
      vehicle: member.name,
      name,
      from,
      to,
      why,
    }))
  }

  /** Only ever at the operator's word. They are then read again, so the checks show what the vehicles hold. */
  applyChanges(): void {
    const { offers, operation } = this
    operation.hand.run(async () => {
      let problem: string | null = null
      for (const { member, need, to } of offers) {
        const { outcome, text } = await member.vehicle.transfers.setParameter(need.name, to)
        if (outcome !== 'accepted') problem ??= `${member.name}: ${text}`
      }
      operation.ledger.update({ problem })
      this.forget()
    })
  }

  private get members(): CrewMember[] {
    const { crew, escorts, project } = this.operation
    const rovers = project.settings.ugv.kind === 'rover' ? escorts.flatMap(({ member }) => member ?? []) : []
    return [...crew.withRole('uav'), ...rovers]
  }

  private get offers(): (Shortfall & { from: number; to: number })[] {
    return this.shortfalls.flatMap((each) => {
      const [from, to] = [each.value, each.need.to]
      return from === undefined || to === undefined || Number.isNaN(to) ? [] : { ...each, from, to }
    })
  }

  private get shortfalls(): Shortfall[] {
    return this.members.flatMap((member) => {
      const values = this.read.get(member.vehicle)
      if (!values) return []
      return this.needsOf(member, (name) => values.get(name) ?? NaN)
        .map((need) => ({ member, need, value: values.get(need.name) }))
        .filter(({ need, value }) => value === undefined || !(need.accepts?.(value) ?? value === need.to))
    })
  }

  private needsOf({ vehicle: { state } }: CrewMember, valueOf: (name: string) => number): Need[] {
    const { project, plan } = this.operation
    const situation = { uav: project.settings.uav, plan, valueOf }
    return state.firmware ? needsOf(state.firmware, state.kind !== 'rover', situation) : []
  }
}

function findingOf({ member, need, value }: Shortfall): Finding {
  const text =
    value === undefined
      ? `${member.name} has no parameter ${need.name}.`
      : need.to === undefined
        ? `${need.why} (${need.name} is ${value}.)`
        : need.why
  return need.verdict === 'fail' ? fail(text) : warn(text)
}
