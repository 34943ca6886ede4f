import type { Spot } from '../ground/network'
import type { Job } from '../job'
import type { Landed } from '../schedule/rendezvous'

/** A UGV's turn with the aircraft: it must be parked for a landing, and is free again after the next take-off. */
interface Duty {
  spot: Spot
  landingS: number
  freeAt: Spot
  freeS: number
}

/**
 * The fewest UGVs that keep a schedule's rendezvous once its waits are taken out, or null if no number can.
 * Each UGV does a chain of duties, and the fewest chains come from a largest matching of duties to their successors.
 */
export function ugvsForNoWait(job: Job, landings: Landed[]): number | null {
  const { ground, settings } = job
  const duties = withoutWaits(job, landings)
  const canFollow = (freeAt: Spot, freeS: number, { spot, landingS }: Duty): boolean => {
    const driveS = ground.driveS(freeAt, spot)
    return freeS + (driveS > 0 ? driveS + settings.ugv.marginS : 0) <= landingS
  }
  const predecessors = duties.map((duty, index) =>
    duties.slice(0, index).filter(({ freeAt, freeS }) => canFollow(freeAt, freeS, duty)),
  )
  const successors = new Map<Duty, number>()
  const match = (index: number, tried: Set<Duty>): boolean =>
    predecessors[index].some((before) => {
      if (tried.has(before)) return false
      tried.add(before)
      const rival = successors.get(before)
      if (rival !== undefined && !match(rival, tried)) return false
      successors.set(before, index)
      return true
    })

  // A duty that no fresh UGV reaches from the start must follow another. Matched first, it stays matched.
  const { start } = ground.parts
  const isFar = (index: number): boolean => index > 0 && start !== undefined && !canFollow(start, 0, duties[index])
  const indices = [...duties.keys()]
  if (!indices.filter(isFar).every((index) => match(index, new Set()))) return null
  for (const index of indices) if (!isFar(index)) match(index, new Set())
  return duties.length - successors.size
}

/** The first duty is carrying the aircraft from the start. */
function withoutWaits({ aircraft, ground }: Job, landings: Landed[]): Duty[] {
  const duties: Duty[] = []
  let due = { spot: landings[0].sortie.from.spot, landingS: 0 }
  let savedS = 0
  for (const { sortie, spot, timeS } of landings) {
    const { from, launch, takeoffS, holdS, hoverS } = sortie
    const chargingOnlyS = takeoffS - holdS - from.timeS - ground.driveS(from.spot, launch)
    savedS += holdS + Math.min(chargingOnlyS, aircraft.hover(hoverS).wh * aircraft.chargeSPerWh)
    duties.push({ ...due, freeAt: launch, freeS: takeoffS + aircraft.takeoff.timeS - savedS })
    savedS += hoverS
    due = { spot, landingS: timeS - aircraft.landing.timeS - savedS }
  }
  return [...duties, { ...due, freeAt: due.spot, freeS: Infinity }]
}
