import type { Position } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import type { Point } from '@shared/geo/point'
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Settings } from '@shared/project/settings'
import { Ground } from './ground'
import { polar, ZERO } from './vector'

export class Environment {
  readonly frame: LocalFrame
  /** The velocity of the air. */
  readonly wind: Point
  private readonly ground?: Ground

  constructor(
    private readonly origin: Position,
    wind: Settings['wind'],
    terrain: readonly TerrainGrid[],
  ) {
    this.frame = new LocalFrame(origin)
    this.wind = polar(this.frame.headingAt(ZERO, wind.fromDeg + 180), wind.speedMps)
    if (terrain.length > 0) this.ground = new Ground(terrain)
  }

  /** With no terrain, the ground is level with the origin. */
  groundM(point: Point): number {
    return this.ground?.heightM(this.frame.toLatLon(point)) ?? this.origin.altM
  }

  /** Radians clockwise from true north, for a planar heading at a point. */
  bearing(point: Point, heading: number): number {
    return this.frame.headingAt(point, 0) - heading
  }
}
