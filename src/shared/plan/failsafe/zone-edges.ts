import { pairs } from '../../collections'
import { EdgeTree } from '../../geo/edge-tree'
import { distance, type Point } from '../../geo/point'
import { encloses, segmentGap, side, type Ring, type Segment } from '../../geo/polygon'
import type { SceneZone } from '../zones/lay-out-zones'
import type { Origin } from './origins'

/** Tells which no-fly zones the returns from a piece of a flight come near. The flight itself is outside them all. */
export class ZoneEdges {
  private readonly tree: EdgeTree
  private readonly names: Map<Ring, string>

  constructor(
    zones: SceneZone[],
    private readonly marginM: number,
  ) {
    this.names = new Map(zones.flatMap(({ name, solid }) => solid.map((ring) => [ring, name])))
    this.tree = new EdgeTree([...this.names.keys()])
  }

  /** The name of one that comes within the margin of the track, as flown from anywhere on the piece. */
  find(origin: Origin, track: Point[]): string | undefined {
    const reachM = this.marginM + origin.lengthM / 2
    for (const line of pairs(track)) {
      const scaledReach = reachM * distance(...line)
      // Most edges lie wholly to one side, which is quicker to tell than their distance.
      const isAside = (edge: Segment): boolean => {
        const first = side(line[0], line[1], edge[0])
        const second = side(line[0], line[1], edge[1])
        return Math.min(first, second) > scaledReach || Math.max(first, second) < -scaledReach
      }
      const isNear = (edge: Segment): boolean =>
        !isAside(edge) && segmentGap(edge, line) <= reachM && (track.length > 2 || this.meetsFan(edge, origin, line[1]))
      const run = this.tree.find(...line, ({ edges }) => edges.some(isNear), reachM)
      if (run) return this.names.get(run.ring)
    }
    return undefined
  }

  /** The straight returns from a piece fill a triangle. */
  private meetsFan(edge: Segment, { from, to }: Origin, target: Point): boolean {
    return (
      segmentGap(edge, [from, target]) <= this.marginM ||
      segmentGap(edge, [to, target]) <= this.marginM ||
      encloses([from, to, target], edge[0])
    )
  }
}
