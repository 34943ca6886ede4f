import { MAX_TRACK_POINTS, type TrackPoint } from '@shared/fleet'
import { courseBetween } from '@shared/geo/earth'

/** The drawn path strays from the flown one by no more than about this. */
const TOLERANCE_M = 0.5
const MAX_SPACING_M = 100

type Offset = [east: number, north: number, up: number]

/** Where a vehicle has been, as few points as show it truly. */
export class Track {
  /** Those that have been announced. */
  points: TrackPoint[] = []
  private fresh: TrackPoint[] = []
  private anchor: TrackPoint | null = null
  /** Passed since the anchor, and so far well enough shown by a straight line from it. */
  private skipped: { point: TrackPoint; offset: Offset }[] = []

  add(point: TrackPoint): void {
    if (!this.anchor || point.cameraOn !== this.anchor.cameraOn) {
      this.keepLastSkipped()
      return this.keep(point)
    }
    const offset = offsetOf(point, this.anchor)
    const previous = this.skipped.at(-1)?.offset ?? [0, 0, 0]
    if (Math.hypot(...offset.map((value, axis) => value - previous[axis])) < TOLERANCE_M) return

    const isStraight = this.skipped.every((passed) => distanceToSegmentM(passed.offset, offset) <= TOLERANCE_M)
    if (!isStraight || Math.hypot(...offset) > MAX_SPACING_M) this.keepLastSkipped()
    this.skipped.push({ point, offset: offsetOf(point, this.anchor) })
  }

  /** The points kept since the last call. */
  announce(): TrackPoint[] {
    const { fresh } = this
    if (fresh.length > 0) this.points = [...this.points, ...fresh].slice(-MAX_TRACK_POINTS)
    this.fresh = []
    return fresh
  }

  private keepLastSkipped(): void {
    const last = this.skipped.at(-1)
    if (last) this.keep(last.point)
  }

  private keep(point: TrackPoint): void {
    this.fresh.push(point)
    this.anchor = point
    this.skipped = []
  }
}

function offsetOf(point: TrackPoint, origin: TrackPoint): Offset {
  const { distanceM, bearingDeg } = courseBetween(origin, point)
  const bearing = (bearingDeg * Math.PI) / 180
  return [distanceM * Math.sin(bearing), distanceM * Math.cos(bearing), point.altM - origin.altM]
}

/** To the segment from the origin to `end`. */
function distanceToSegmentM([x, y, z]: Offset, [endX, endY, endZ]: Offset): number {
  const along = (x * endX + y * endY + z * endZ) / (endX ** 2 + endY ** 2 + endZ ** 2 || 1)
  const share = Math.min(1, Math.max(0, along))
  return Math.hypot(x - share * endX, y - share * endY, z - share * endZ)
}
