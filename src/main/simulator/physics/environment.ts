import type { Position } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import type { Point } from '@shared/geo/point'
import { groundHeightM, type TerrainGrid } from '@shared/geo/terrain'
import type { Settings } from '@shared/project/settings'
import { polar, ZERO } from './vector'

export class Environment {
  readonly frame: LocalFrame
  /** The velocity of the air. */
  readonly wind: Point

  constructor(
    private readonly origin: Position,
    wind: Settings['wind'],
    private readonly terrain: readonly TerrainGrid[],
  ) {
    this.frame = new LocalFrame(origin)
    this.wind = polar(this.frame.headingAt(ZERO, wind.fromDeg + 180), wind.speedMps)
  }

  /** Where no terrain is known, the ground is level with the origin. */
  groundM(point: Point): number {
    if (this.terrain.length === 0) return this.origin.altM
    return groundHeightM(this.terrain, this.frame.toLatLon(point)) ?? this.origin.altM
  }

  /** Radians clockwise from true north, for a planar heading at a point. */
  bearing(point: Point, heading: number): number {
    return this.frame.headingAt(point, 0) - heading
  }
}
