import { formatLatLon, lineLengthM, type LatLon } from '../../geo/earth'
import type { Settings } from '../../project/settings'
import { takeoffOf, touchdownOf, type Drive, type Plan } from '../plan'
import type { Replay } from './replay'
import { allowanceM, figure, isWithin, lastOf, ROUNDING, type Faults } from './violation'

/** A time for which a UGV must stand at a place. */
interface Appointment {
  what: string
  ugv: number
  place: LatLon
  fromS: number
  toS: number
}

export function* timingFaults(plan: Plan, replays: Replay[], settings: Settings): Faults {
  const { sorties, drives, ugvStarts } = plan
  const { count, kind } = settings.ugv
  if (ugvStarts.length > count) yield `The plan uses ${ugvStarts.length} UGVs, and there are ${count}.`
  if (kind === 'base' && drives.length > 0) yield 'The plan moves a fixed base.'
  for (const [index, { takeoffUgv }] of sorties.entries()) {
    if (index > 0 && takeoffUgv !== sorties[index - 1].landingUgv) {
      yield `Sortie ${index + 1} takes off from another UGV than the aircraft landed on.`
    }
  }
  yield* driveFaults(plan, settings)

  for (const { what, ugv, place, fromS, toS } of appointmentsOf(plan, replays, settings)) {
    const last = drives.filter((drive) => drive.ugv === ugv && drive.startS < toS - ROUNDING).pop()
    const standsAt = last ? lastOf(last.path) : ugvStarts[ugv]
    if (last && last.endS > fromS + ROUNDING) {
      yield (
        `UGV ${ugv + 1} must stand still from ${figure(fromS, 's')} to ${figure(toS, 's')} for ${what}, ` +
        `but drives from ${figure(last.startS, 's')} to ${figure(last.endS, 's')}.`
      )
    } else if (!isWithin(0, standsAt, place)) {
      yield `UGV ${ugv + 1} stands at ${formatLatLon(standsAt)} for ${what} at ${formatLatLon(place)}.`
    }
  }
}

function* appointmentsOf({ stops }: Plan, replays: Replay[], { uav, ugv }: Settings): Iterable<Appointment> {
  const tookOffS = new Map<number, number>()
  for (const [index, { sortie, segments }] of replays.entries()) {
    const { legs, takeoffUgv, landingUgv } = sortie
    const [takeoff, touchdown] = [takeoffOf(sortie), touchdownOf(sortie)]
    const atHeightS = segments[legs[0].points.length - 2].timeS
    const of = `of sortie ${index + 1}`
    yield { what: `the take-off ${of}`, ugv: takeoffUgv, place: takeoff, fromS: takeoff.timeS, toS: atHeightS }
    tookOffS.set(takeoffUgv, takeoff.timeS)

    const landing = lastOf(legs).points
    const landingS = Math.min(landing[0].timeS, segments[segments.length - landing.length].timeS)
    // No margin is owed for driving that was over when the aircraft last took off from this UGV.
    const fromS = Math.max(landingS - ugv.marginS, tookOffS.get(landingUgv) ?? 0)
    // What follows a landing waits for the touchdown, whenever that comes, so it keeps to the plan's clock.
    const swapS = uav.recharge.kind === 'swap' && stops[index]?.chargedWh > ROUNDING ? uav.recharge.seconds : 0
    const what = `the landing ${swapS > 0 ? 'and battery swap ' : ''}${of}`
    yield { what, ugv: landingUgv, place: touchdown, fromS, toS: touchdown.timeS + swapS }
  }
}

function* driveFaults(plan: Plan, { ugv: { speedMps } }: Settings): Faults {
  const parked = plan.ugvStarts.map((place) => ({ place, sinceS: 0 }))
  for (const [index, drive] of plan.drives.entries()) {
    const { ugv, path, startS, endS } = drive
    const name = `Drive ${index + 1}`
    if (startS < parked[ugv].sinceS - ROUNDING || !isWithin(0, parked[ugv].place, path[0])) {
      yield `${name} does not begin where and when UGV ${ugv + 1} was left.`
    }
    parked[ugv] = { place: lastOf(path), sinceS: endS }
    const lengthM = lineLengthM(path)
    if (lengthM / speedMps > endS - startS + ROUNDING) {
      yield (
        `${name} needs ${figure(lengthM / speedMps, 's')} for its ${figure(lengthM, 'm')}, ` +
        `but is given ${figure(endS - startS, 's')}.`
      )
    }
    if (Math.abs(drive.lengthM - lengthM) > allowanceM(lengthM)) {
      yield `${name} is ${figure(lengthM, 'm')} long, but claims ${figure(drive.lengthM, 'm')}.`
    }
    if (!servesItsSortie(drive, plan))
      yield `${name} is not the ${drive.kind} to sortie ${drive.sortie + 1} that it claims.`
  }
}

/** A ride carries the aircraft to its next take-off. A drive goes without it, to be there for its landing. */
function servesItsSortie({ kind, ugv, sortie, startS, endS }: Drive, { sorties }: Plan): boolean {
  const aboard = (before: number): { ugv: number; fromS: number; toS: number } => ({
    ugv: sorties[before]?.takeoffUgv ?? lastOf(sorties).landingUgv,
    fromS: before > 0 ? touchdownOf(sorties[before - 1]).timeS : 0,
    toS: before < sorties.length ? takeoffOf(sorties[before]).timeS : Infinity,
  })
  if (kind === 'ride') {
    const stay = aboard(sortie)
    return stay.ugv === ugv && startS >= stay.fromS - ROUNDING && endS <= stay.toS + ROUNDING
  }
  const carries = sorties.some((_, index) => {
    const stay = aboard(index)
    return stay.ugv === ugv && startS < stay.toS - ROUNDING && endS > stay.fromS + ROUNDING
  })
  return !carries && sorties[sortie].landingUgv === ugv && endS <= touchdownOf(sorties[sortie]).timeS
}
