import { pairs } from '../../collections'
import { FREE, type Cost } from '../flight/aircraft'
import type { FlownLeg, Waypoint } from '../flight/legs'
import type { Transit } from '../flight/transits'
import type { Spot } from '../ground/network'
import type { Job } from '../job'
import type { FlightPoint, Leg, Sortie } from '../plan'
import type { Course } from '../schedule/course'
import { partOf } from '../schedule/passes'
import type { Landed } from '../schedule/rendezvous'

type Part = Omit<Leg, 'points'> & { points: Waypoint[] }

/** A scheduled sortie, leg by leg, on the globe. */
export function describeSortie(job: Job, course: Course, landed: Landed): Sortie {
  const { aircraft, scene } = job
  const { from, launch, takeoffS, takeoffWh, hoverS } = landed.sortie
  const vertical = (kind: Leg['kind'], spot: Spot, heightsM: [number, number], cost: Cost): Part => {
    const groundM = job.relief.heightAt(spot)
    const points = [FREE, cost].map((spent, end) => ({ x: spot.x, y: spot.y, z: groundM + heightsM[end], ...spent }))
    return { kind, mode: 'multirotor', points }
  }
  const { heightM } = aircraft
  const parts = [
    vertical('takeoff', launch, [0, heightM], aircraft.takeoff),
    ...flight(job, course, landed),
    ...(hoverS > 0 ? [vertical('wait', landed.spot, [heightM, heightM], aircraft.hover(hoverS))] : []),
    vertical('landing', landed.spot, [heightM, 0], aircraft.landing),
  ]

  const place = (point: Waypoint, { timeS, batteryWh }: Pick<FlightPoint, 'timeS' | 'batteryWh'>): FlightPoint => ({
    ...scene.frame.toLatLon(point),
    altM: point.z,
    timeS: timeS + point.timeS,
    batteryWh: batteryWh - point.wh,
  })
  const reserveWh = aircraft.profile.batteryWh - aircraft.usableWh
  let reached = place(parts[0].points[0], { timeS: takeoffS, batteryWh: reserveWh + takeoffWh })
  const legs = parts.map(({ kind, mode, cell, points }): Leg => {
    const start = reached
    const onward = points.slice(1).map((point) => place(point, start))
    reached = onward[onward.length - 1]
    return { kind, mode, ...(cell !== undefined && { cell }), points: [start, ...onward] }
  })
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
