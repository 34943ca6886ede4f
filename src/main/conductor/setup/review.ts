import type { Check } from '@shared/conduct'
import { checkOf, warn, type Finding } from './findings'
import type { CheckName, Requirement, Requirements } from './requirements/requirement'

const PASSED: Record<CheckName, string> = {
  'Battery failsafes': 'A low battery returns to the rendezvous.',
  'Link failsafes': 'With the link lost, a mission carries on and a pause returns.',
  Return: "It goes to the plan's nearest rally point, and not home.",
  Fence: 'It is enforced.',
  Flight: 'It is set up for the plan.',
  'Precision landing': 'It is set up.',
  Camera: 'It is set up.',
}

export interface Offer {
  name: string
  from: number
  to: number
  why: string
}

/** How one vehicle stands against its requirements. */
export interface Review {
  /** False for a requirement that is met. */
  findings: { check: CheckName; finding: Finding | false }[]
  offers: Offer[]
}

/** `valueOf` is undefined for a parameter that the vehicle lacks. */
export function review(
  vehicleName: string,
  requirements: Requirements,
  valueOf: (name: string) => number | undefined,
): Review {
  const findings = requirements.map((each) => ({
    check: each.check,
    finding: 'text' in each ? warn(each.text) : findingOf(vehicleName, each, valueOf(each.name)),
  }))
  const offers = requirements.flatMap((each) => {
    if ('text' in each) return []
    const { name, to, why } = each
    const from = valueOf(name)
    return from === undefined || to === undefined || isMet(each, from) ? [] : { name, from, to, why }
  })
  return { findings, offers }
}

export function checksOf(reviews: Review[]): Check[] {
  const all = reviews.flatMap(({ findings }) => findings)
  return Object.entries(PASSED).flatMap(([name, passed]) => {
    const findings = all.filter(({ check }) => check === name).map(({ finding }) => finding)
    return findings.length > 0 ? checkOf(name, findings, passed) : []
  })
}

/** The vehicle keeps an offer as a 32-bit float. */
function isMet({ to, accepts }: Requirement, value: number): boolean {
  const isOffered = to !== undefined && Math.fround(to) === Math.fround(value)
  return isOffered || (accepts?.(value) ?? false)
}

function findingOf(vehicleName: string, requirement: Requirement, value: number | undefined): Finding | false {
  const { name, verdict, why, to, ifAbsent } = requirement
  if (value === undefined) return ifAbsent ?? { verdict, text: `${vehicleName} has no parameter ${name}.` }
  if (isMet(requirement, value)) return false
  return { verdict, text: to === undefined ? `${why} (${name} is ${value}.)` : why }
}
