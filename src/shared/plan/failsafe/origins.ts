import { pairs } from '../../collections'
import type { Position } from '../../geo/earth'
import type { LocalFrame } from '../../geo/local-frame'
import { between, distance, headingOf, type Point } from '../../geo/point'
import type { Point3 } from '../flight/follow-ground'
import type { Flown, Leg } from '../plan'

/** Shorter segments have no heading. */
const SAME_PLACE_M = 0.01

/** A short piece of a flight, on which a failsafe may begin. Its position is its middle. */
export interface Origin extends Point {
  kind: Leg['kind']
  from: Point3
  to: Point3
  lowZ: number
  highZ: number
  /** Over the ground. */
  lengthM: number
  /** Undefined in a hover, a take-off or a landing. */
  heading?: number
  onWing: boolean
  endsSegment: boolean
}

/** The whole flight in order, in pieces of at most `longestM` over the ground. */
export function originsOf({ legs }: Flown, frame: LocalFrame, longestM: number): Origin[] {
  const place = (point: Position): Point3 => ({ ...frame.toLocal(point), z: point.altM })
  return legs.flatMap(({ kind, mode, points }) =>
    pairs(points.map(place)).flatMap(([start, end]) => {
      const metres = distance(start, end)
      const count = Math.max(1, Math.ceil(metres / longestM))
      const heading = metres < SAME_PLACE_M ? undefined : headingOf(start, end)
      const onWing = heading !== undefined && (mode === 'fixed-wing' || kind === 'transition')
      const after = (pieces: number): Point3 => {
        const { x, y } = between(start, end, pieces / count)
        return { x, y, z: start.z + ((end.z - start.z) * pieces) / count }
      }
      return Array.from({ length: count }, (_, index): Origin => {
        const [from, { x, y }, to] = [after(index), after(index + 0.5), after(index + 1)]
        const [lowZ, highZ] = [Math.min(from.z, to.z), Math.max(from.z, to.z)]
        return {
          x,
          y,
          kind,
          from,
          to,
          lowZ,
          highZ,
          lengthM: metres / count,
          heading,
          onWing,
          endsSegment: index === count - 1,
        }
      })
    }),
  )
}

/** With any climb or descent, so that a take-off has a length too. */
export function flownM({ lengthM, lowZ, highZ }: Origin): number {
  return Math.hypot(lengthM, highZ - lowZ)
}
