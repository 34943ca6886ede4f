import { pairs } from '../../collections'
import { dubinsLength, dubinsPaths, dubinsPoints } from '../../geo/dubins'
import { ahead, distance, headingOf, pathLength, type Point, type Pose } from '../../geo/point'
import { side } from '../../geo/polygon'
import { simplify } from '../../geo/simplify'
import type { Airspace } from './airspace'

/** A turn is flown as waypoints this far apart on its arc. */
const CHORD_TURN = Math.PI / 6

/** The arc bulges outside those chords, so it is checked against the zones as well. */
const ARC_TURN = Math.PI / 36

/** How wide of a zone's corner a wing is sent, in turn radii, nearest first. */
const BERTHS = [0.75, 1.5]

/** A path that is longer than the straight line by less than this has no turn in it. */
const STRAIGHT_M = 0.05

/** A path between two poses that turns no tighter than the radius and enters no zone, if one is found. */
export function wingPath(from: Pose, to: Pose, radiusM: number, airspace: Airspace): Point[] | undefined {
  if (!airspace.allowsTurning([from]) || !airspace.allowsTurning([to])) return straightOn(from, to, radiusM, airspace)
  const direct = clearDubins(from, to, radiusM, airspace)
  if (direct) return direct
  if (airspace.isCrowded(from, to)) return undefined
  const corners = simplify(airspace.route(from, to) ?? [from, to], radiusM / 2)
  if (corners.length === 2) return undefined
  for (const berth of BERTHS) {
    const poses = [from, ...roundCorners(corners, berth * radiusM), to]
    const parts = pairs(poses).map(([start, end]) => clearDubins(start, end, radiusM, airspace))
    if (parts.every((part) => part !== undefined) && airspace.allowsTurning(parts.flat())) return parts.flat()
  }
  return undefined
}

/** Whether a wing at this pose can turn a full circle to one side or the other. */
export function hasRoomToTurn(pose: Pose, radiusM: number, airspace: Airspace): boolean {
  if (!airspace.allowsTurning([pose])) return false
  return [Math.PI / 2, -Math.PI / 2].some((quarter) => {
    const centre = ahead(pose, pose.heading + quarter, radiusM)
    const steps = Math.round((2 * Math.PI) / ARC_TURN)
    return airspace.allowsTurning(
      Array.from({ length: steps + 1 }, (_, step) => ahead(centre, step * ARC_TURN, radiusM)),
    )
  })
}

/** The only way from or to a place with no room to turn. */
function straightOn(from: Pose, to: Pose, radiusM: number, airspace: Airspace): Point[] | undefined {
  const isStraightAhead = dubinsLength(from, to, radiusM) < distance(from, to) + 1
  return isStraightAhead ? clearDubins(from, to, radiusM, airspace) : undefined
}

function clearDubins(from: Pose, to: Pose, radiusM: number, airspace: Airspace): Point[] | undefined {
  for (const path of dubinsPaths(from, to, radiusM)) {
    const chords = dubinsPoints(path, CHORD_TURN)
    if (airspace.isOpen || (isStraight(chords) && airspace.allows(chords))) return chords
    if (airspace.allowsTurning(chords) && airspace.allowsTurning(dubinsPoints(path, ARC_TURN))) return chords
  }
  return undefined
}

function isStraight(path: Point[]): boolean {
  return pathLength(path) - distance(path[0], path[path.length - 1]) < STRAIGHT_M
}

/** A pose outside each inner corner of the route, halfway through its turn. */
function roundCorners(route: Point[], berthM: number): Pose[] {
  return route.slice(1, -1).map((corner, index) => {
    const [before, after] = [route[index], route[index + 2]]
    const heading = headingOf(ahead(corner, headingOf(corner, before), 1), ahead(corner, headingOf(corner, after), 1))
    const outwards = heading - (Math.sign(side(before, corner, after)) * Math.PI) / 2
    return { ...ahead(corner, outwards, berthM), heading }
  })
}
