import { courseBetween, destination, type LatLon } from '@shared/geo/earth'
import type { Mark } from '../journal/record'
import type { Route } from './route'

/** The reported item runs a little ahead of the position, or behind it. */
const NEIGHBOURS = [-2, -1, 1, 2, 3]
const RADIANS = Math.PI / 180

/** Credits only what was flown between two sightings on the route, so a gap in the link loses nothing and a detour gains nothing. */
export class PassWatch {
  constructor(
    private readonly route: Route,
    private readonly toleranceM: number,
    private readonly onCovered: (cell: number, from: LatLon, to: LatLon) => void,
    public mark: Mark | null,
  ) {}

  get hasPassesLeft(): boolean {
    const { segment = 0, share = 0 } = this.mark ?? {}
    return this.route.some(({ cell }, index) => cell !== undefined && index >= segment + Math.floor(share))
  }

  /** For an aircraft that is running its mission, and making for this checkpoint. */
  sawFlying(segment: number, position: LatLon): void {
    const { share, offM } = this.project(segment, position)
    if (this.route[segment].cell === undefined || offM <= this.toleranceM) return this.advance({ segment, share })
    const isNear = (step: number): boolean => this.project(segment + step, position).offM <= this.toleranceM
    if (!NEIGHBOURS.some(isNear)) this.mark = null
  }

  /** One that has only braked on its line leaves no gap. */
  sawPaused(position: LatLon): void {
    if (this.mark && this.project(this.mark.segment, position).offM > this.toleranceM) this.sawLeaving()
  }

  /** Once the last pass is behind it, there is nothing left to be in doubt about. */
  sawLeaving(): void {
    if (this.hasPassesLeft) this.mark = null
  }

  private advance(to: Mark): void {
    const from = this.mark ?? to
    if (to.segment + to.share < from.segment + from.share) return
    for (let segment = from.segment; segment <= to.segment; segment++) {
      const { cell } = this.route[segment]
      const [start, end] = [segment === from.segment ? from.share : 0, segment === to.segment ? to.share : 1]
      if (cell !== undefined && end > start) this.onCovered(cell, this.along(segment, start), this.along(segment, end))
    }
    this.mark = to
  }

  private along(segment: number, share: number): LatLon {
    const from = this.route[segment - 1]
    const { distanceM, bearingDeg } = courseBetween(from, this.route[segment])
    return destination(from, { distanceM: share * distanceM, bearingDeg })
  }

  private project(segment: number, position: LatLon): { share: number; offM: number } {
    if (segment < 1 || segment >= this.route.length) return { share: 0, offM: Infinity }
    const from = this.route[segment - 1]
    const [line, seen] = [courseBetween(from, this.route[segment]), courseBetween(from, position)]
    const angle = (seen.bearingDeg - line.bearingDeg) * RADIANS
    const [alongM, acrossM] = [seen.distanceM * Math.cos(angle), seen.distanceM * Math.sin(angle)]
    const footM = Math.min(line.distanceM, Math.max(0, alongM))
    return { share: footM / (line.distanceM || 1), offM: Math.hypot(acrossM, alongM - footM) }
  }
}
