import type { Position } from '../../geo/earth'
import { pathLength, type Point } from '../../geo/point'
import { simplify } from '../../geo/simplify'
import { capacityOf } from '../../project/vehicles'
import type { Spot } from '../ground/network'
import type { Job } from '../job'
import type { Drive } from '../plan'
import { ITEMS } from '../schedule/load'
import type { Landed } from '../schedule/rendezvous'

/** Less than the track keeps from a crop, so that a straightened drive still stays out. */
export const STRAIGHTENING_M = 0.25

type DriveGoal = Pick<Drive, 'kind' | 'ugv' | 'sortie' | 'startS'> & { from: Spot; to: Spot }

export function describeDrives(job: Job, landings: Landed[]): Drive[] {
  const goals = landings.flatMap((landed, index): DriveGoal[] => {
    const { from, launch, takeoffS, chargeS } = landed.sortie
    const rideStartS = from.timeS + (job.aircraft.chargeSPerWh === 0 ? chargeS : 0)
    const post =
      landed.ugv === from.ugv ? { spot: launch, freeS: takeoffS + job.aircraft.takeoff.timeS } : from.posts[landed.ugv]
    return [
      { kind: 'ride', ugv: from.ugv, sortie: index, startS: rideStartS, from: from.spot, to: launch },
      {
        kind: 'drive',
        ugv: landed.ugv,
        sortie: index,
        startS: post.freeS,
        from: post.spot ?? landed.spot,
        to: landed.spot,
      },
    ]
  })
  const { ugv, timeS, spot } = landings[landings.length - 1]
  goals.push({
    kind: 'ride',
    ugv,
    sortie: landings.length,
    startS: timeS,
    from: spot,
    to: job.ground.parts.end ?? spot,
  })
  return goals
    .filter(({ from, to }) => job.ground.driveS(from, to) > 0)
    .flatMap((goal) => inMissions(job, goal))
    .sort((a, b) => a.startS - b.startS)
}

export function ugvStarts(job: Job, landings: Landed[]): Position[] {
  const spots = [landings[0].sortie.from.spot]
  for (const { ugv, spot, sortie } of landings) spots[ugv] ??= sortie.from.posts[ugv].spot ?? spot
  return spots.map((spot) => positionOf(job, spot))
}

/** A drive with more waypoints than a rover can hold becomes several, end to end. */
function inMissions(job: Job, { from, to, ...goal }: DriveGoal): Drive[] {
  const { ugv } = job.settings
  const path = simplify(job.ground.parts.network.path(from, to), STRAIGHTENING_M)
  const secondsPerMetre = job.ground.driveS(from, to) / pathLength(path)
  const segmentsEach = ugv.kind === 'rover' ? capacityOf(ugv) - ITEMS.perDrive - 1 : path.length
  const drives: Drive[] = []
  for (let first = 0; first < path.length - 1; first += segmentsEach) {
    const part = path.slice(first, first + segmentsEach + 1)
    const startS = drives.at(-1)?.endS ?? goal.startS
    const lengthM = pathLength(part)
    const positions = part.map((point) => positionOf(job, point))
    drives.push({ ...goal, startS, endS: startS + lengthM * secondsPerMetre, lengthM, path: positions })
  }
  return drives
}

export function positionOf({ scene, relief }: Job, point: Point): Position {
  return { ...scene.frame.toLatLon(point), altM: relief.heightAt(point) }
}
