import { pairs } from '../../collections'
import { formatLatLon, type Position } from '../../geo/earth'
import type { Project } from '../../project/project'
import { planSchema, takeoffOf, touchdownOf, type FlightPoint, type Leg, type Plan, type Sortie } from '../plan'
import { allowanceM, figure, firstOf, isWithin, lastOf, ROUNDING, type Faults } from './violation'

/** What must hold before a replay means anything. */
export function* structureFaults({ site }: Project, plan: Plan): Faults {
  const [issue] = planSchema.safeParse(plan).error?.issues ?? []
  if (issue) return yield `The plan's ${issue.path.join('.')} is malformed (${issue.message}).`

  if (plan.cells.some(({ field }) => field !== null && field >= site.fields.length))
    yield 'A strip belongs to no field of this site.'
  if ((plan.ground === 'flat') !== (site.terrain.length === 0)) yield `The ground is wrongly marked "${plan.ground}".`
  if ((plan.track === 'assumed') !== (site.roads.length === 0)) yield `The track is wrongly marked "${plan.track}".`
  for (const [index, sortie] of plan.sorties.entries()) {
    yield* firstOf(sortieFaults(sortie, plan)).map((fault) => `Sortie ${index + 1} ${fault}.`)
  }
  yield* stopFaults(plan)
  yield* driveFaults(plan)

  const endS = plan.drives.reduce((last, drive) => Math.max(last, drive.endS), touchdownOf(lastOf(plan.sorties)).timeS)
  if (Math.abs(plan.durationS - endS) > ROUNDING) {
    yield `The plan claims to take ${figure(plan.durationS, 's')}, but ends at ${figure(endS, 's')}.`
  }
}

function* sortieFaults({ legs, takeoffUgv, landingUgv }: Sortie, plan: Plan): Faults {
  if (Math.max(takeoffUgv, landingUgv) >= plan.ugvStarts.length) yield 'uses a UGV that the plan does not have'
  const order = legs.map(({ kind }) => kind).join(' ')
  if (!/^takeoff( transit| transition| pass)+( wait)? landing$/.test(order)) {
    yield 'is not a take-off, a flight, at most one wait and a landing, in that order'
  }
  let last = legs[0].points[0]
  if (last.timeS < 0) yield 'begins before the plan does'
  for (const leg of legs) {
    const where = `its ${leg.kind} at ${formatLatLon(leg.points[0])}`
    if (!isSameMoment(last, leg.points[0])) yield `jumps in place, time or battery at the start of ${where}`
    if (leg.kind === 'pass' && (leg.cell ?? Infinity) >= plan.cells.length) yield `has no strip for ${where}`
    if (!keepsItsShape(leg)) yield `strays from the spot in ${where}`
    for (const point of leg.points) {
      if (point.timeS < last.timeS - ROUNDING) yield `goes back in time in ${where}`
      last = point
    }
  }
}

function isSameMoment(a: FlightPoint, b: FlightPoint): boolean {
  const sameFigures = Math.abs(a.timeS - b.timeS) <= ROUNDING && Math.abs(a.batteryWh - b.batteryWh) <= ROUNDING
  return sameFigures && isWithin(0, a, b) && isLevel(a, b)
}

function isLevel(a: Position, b: Position): boolean {
  return Math.abs(a.altM - b.altM) <= allowanceM(0)
}

/** A take-off goes straight up, a landing straight down, and a wait nowhere. */
function keepsItsShape({ kind, points }: Leg): boolean {
  if (kind !== 'takeoff' && kind !== 'landing' && kind !== 'wait') return true
  return pairs(points).every(([before, point]) => {
    const riseM = point.altM - before.altM
    const vertically = { takeoff: riseM >= 0, landing: riseM <= 0, wait: isLevel(point, points[0]) }
    return vertically[kind] && isWithin(0, point, points[0])
  })
}

function* stopFaults({ sorties, stops }: Plan): Faults {
  if (stops.length !== sorties.length - 1) return yield `There are ${stops.length} stops for ${sorties.length} sorties.`
  for (const [index, { startS, endS, chargeS, waitS }] of stops.entries()) {
    const gapsS = [startS - touchdownOf(sorties[index]).timeS, endS - takeoffOf(sorties[index + 1]).timeS]
    if (gapsS.some((gapS) => Math.abs(gapS) > ROUNDING)) {
      yield `Stop ${index + 1} does not last from one touchdown to the next take-off.`
    }
    if (Math.max(chargeS, waitS) > endS - startS + ROUNDING) yield `Stop ${index + 1} is shorter than what it does.`
  }
}

function* driveFaults({ drives, sorties, ugvStarts }: Plan): Faults {
  for (const [index, { kind, ugv, sortie, startS, endS }] of drives.entries()) {
    const name = `Drive ${index + 1}`
    if (ugv >= ugvStarts.length) yield `${name} uses a UGV that the plan does not have.`
    if (sortie > sorties.length - (kind === 'ride' ? 0 : 1))
      yield `${name} serves a sortie that the plan does not have.`
    if (endS < startS || startS < (drives[index - 1]?.startS ?? 0) - ROUNDING) yield `${name} is out of order in time.`
  }
}
