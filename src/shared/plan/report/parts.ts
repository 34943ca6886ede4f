import { FREE, type Cost } from '../flight/aircraft'
import type { Waypoint } from '../flight/legs'
import type { Point } from '../../geo/point'
import type { Job } from '../job'
import type { FlightPoint, Leg } from '../plan'

/** A leg in the plane, with times and energy counted from its own start. */
export type Part = Omit<Leg, 'points'> & { points: Waypoint[] }

type Moment = Pick<FlightPoint, 'timeS' | 'batteryWh'>

export function verticalPart({ relief }: Job, kind: Leg['kind'], spot: Point, heightsM: number[], cost: Cost): Part {
  const groundM = relief.heightAt(spot)
  const points = [FREE, cost].map((spent, end) => ({ x: spot.x, y: spot.y, z: groundM + heightsM[end], ...spent }))
  return { kind, mode: 'multirotor', points }
}

/** Any wait for the UGV, and the descent on to it. */
export function landingParts(job: Job, spot: Point, hoverS: number, heightM = job.aircraft.heightM): Part[] {
  const { aircraft } = job
  return [
    ...(hoverS > 0 ? [verticalPart(job, 'wait', spot, [heightM, heightM], aircraft.hover(hoverS))] : []),
    verticalPart(job, 'landing', spot, [heightM, 0], aircraft.landingFrom(heightM)),
  ]
}

/** Joins parts end to end, on the globe. */
export function legsFrom({ scene }: Job, parts: Part[], outset: Moment): Leg[] {
  const place = (point: Waypoint, { timeS, batteryWh }: Moment): FlightPoint => ({
    ...scene.frame.toLatLon(point),
    altM: point.z,
    timeS: timeS + point.timeS,
    batteryWh: batteryWh - point.wh,
  })
  let reached = place(parts[0].points[0], outset)
  return parts.map(({ kind, mode, cell, points }): Leg => {
    const start = reached
    const onward = points.slice(1).map((point) => place(point, start))
    reached = onward[onward.length - 1]
    return { kind, mode, ...(cell !== undefined && { cell }), points: [start, ...onward] }
  })
}
