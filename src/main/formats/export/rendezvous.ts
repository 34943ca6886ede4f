import type { Position } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { clockTime, ugvName } from './schedule'

const ROUNDING_S = 0.001

/** A place where a UGV must stand. */
export interface Rendezvous {
  /** Short enough for a map or a satnav: S for a start, L for a landing, T for a take-off after a ride. */
  label: string
  purpose: string
  vehicle: string
  place: Position
  /** When the UGV is planned to be there, and the take-off or touchdown that it is there for. */
  arriveS: number
  eventS?: number
}

/** In order of time. */
export function rendezvousOf({ settings }: Project, { ugvStarts, sorties, drives }: Plan): Rendezvous[] {
  const starts = ugvStarts.map((place, ugv) => ({
    label: ugvStarts.length > 1 ? `S${ugv + 1}` : 'S',
    purpose: ugv === sorties[0].takeoffUgv ? 'Start, with the UAV on board' : 'Start',
    vehicle: ugvName(settings, ugv),
    place,
    arriveS: 0,
  }))
  const parkedS = (ugv: number, byS: number): number =>
    drives.filter((drive) => drive.ugv === ugv && drive.endS <= byS + ROUNDING_S).at(-1)?.endS ?? 0
  const meeting = (label: string, purpose: string, ugv: number, place: Position & { timeS: number }): Rendezvous => {
    const eventS = place.timeS
    return { label, purpose, vehicle: ugvName(settings, ugv), place, arriveS: parkedS(ugv, eventS), eventS }
  }
  const rideTo = (sortie: number): Plan['drives'][number] | undefined =>
    drives.find((drive) => drive.kind === 'ride' && drive.sortie === sortie)

  const meetings = sorties.flatMap((sortie, index) => {
    const number = index + 1
    const landing = meeting(`L${number}`, `Landing of sortie ${number}`, sortie.landingUgv, touchdownOf(sortie))
    if (!rideTo(index)) return [landing]
    return [meeting(`T${number}`, `Take-off of sortie ${number}`, sortie.takeoffUgv, takeoffOf(sortie)), landing]
  })
  const last = rideTo(sorties.length)
  if (!last) return [...starts, ...meetings]
  const place = last.path[last.path.length - 1]
  const end = { label: 'E', purpose: 'End', vehicle: ugvName(settings, last.ugv), place, arriveS: last.endS }
  return [...starts, ...meetings, end]
}

export function describeRendezvous({ purpose, vehicle, arriveS, eventS }: Rendezvous): string {
  const event = eventS === undefined ? '' : `, at ${clockTime(eventS)}`
  return `${purpose}${event}. ${vehicle} is there from ${clockTime(arriveS)}.`
}
