import { pairs } from '../../collections'
import type { FlownLeg } from '../flight/legs'
import type { Transit } from '../flight/transits'
import type { Job } from '../job'
import type { Sortie } from '../plan'
import type { Course } from '../schedule/course'
import { partOf } from '../schedule/passes'
import type { Landed } from '../schedule/rendezvous'
import { landingParts, legsFrom, verticalPart, type Part } from './parts'

/** A scheduled sortie, leg by leg, on the globe. */
export function describeSortie(job: Job, course: Course, landed: Landed): Sortie {
  const { aircraft } = job
  const { from, launch, takeoffS, takeoffWh, hoverS } = landed.sortie
  const parts = [
    verticalPart(job, 'takeoff', launch, [0, aircraft.heightM], aircraft.takeoff),
    ...flight(job, course, landed),
    ...landingParts(job, landed.spot, hoverS),
  ]
  const reserveWh = aircraft.profile.batteryWh - aircraft.usableWh
  const legs = legsFrom(job, parts, { timeS: takeoffS, batteryWh: reserveWh + takeoffWh })
  return { legs, takeoffUgv: from.ugv, landingUgv: landed.ugv }
}

function flight({ outbound, inbound, transits }: Job, course: Course, { sortie, next, spot }: Landed): Part[] {
  const pieces = course.pieces.slice(sortie.from.next, next)
  const [{ start }, { end }] = [pieces[0], pieces[pieces.length - 1]]
  const passes = [...new Set(pieces.map(({ pass }) => pass))]
  const links = pairs(passes).map(([from, to]) => transits.between(from.exit, to.entry))
  const onward = [...links, inbound.transit(end, spot)]
  return [
    ...legsOf(outbound.transit(start, sortie.launch)),
    ...passes.flatMap((pass, index) => [
      { ...partOf(pass, index === 0 ? start : pass.entry, index === links.length ? end : pass.exit), cell: pass.cell },
      ...legsOf(onward[index]),
    ]),
  ]
}

function legsOf(transit: Transit | undefined): FlownLeg[] {
  if (!transit) throw new Error('A scheduled transit cannot be flown.')
  return transit.legs
}
