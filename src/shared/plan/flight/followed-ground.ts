import type { Point } from '../../geo/point'
import { GroundRaster } from './ground-raster'
import type { HeightBand } from './height-band'
import type { Relief } from './relief'

/** Kept in hand sideways, for the flight between two samples. */
const SPARE_M = 1
const RASTER_CELL_M = 30
/** Ground that rises by more than this for each metre sideways is a cliff. */
const CLIFF_SLOPE = 2

/** The ground as the flight follows it: raised beside steep ground, so that the clearance is kept sideways too. */
export class FollowedGround {
  private readonly reachM: number
  /** How much higher the ground beside the aircraft may be than that below it. */
  private readonly slackM: number
  private readonly raster: GroundRaster
  private readonly corners: Point[]

  constructor(
    readonly relief: Relief,
    band: HeightBand,
    clearanceM: number,
  ) {
    this.reachM = clearanceM + SPARE_M
    this.corners = [-this.reachM, this.reachM].flatMap((x) => [-this.reachM, this.reachM].map((y) => ({ x, y })))
    this.slackM = band.bottomM - clearanceM
    this.raster = new GroundRaster(relief, RASTER_CELL_M, this.reachM)
  }

  heightAt(point: Point): number {
    return this.relief.isFlat ? 0 : this.raised(point.x, point.y, this.relief.heightAt(point))
  }

  /** At `steps + 1` even places, both ends included: the true ground, and how far above that it is raised. */
  along(from: Point, to: Point, steps: number): { trueM: number[]; raisesM: number[] } {
    const [stepX, stepY] = [(to.x - from.x) / steps, (to.y - from.y) / steps]
    const trueM = this.relief.heightsAlong(from, to, steps)
    const raisesM = trueM.map(
      (groundM, step) => this.raised(from.x + step * stepX, from.y + step * stepY, groundM) - groundM,
    )
    return { trueM, raisesM }
  }

  /** The segment, cut wherever even samples could miss a bump below it or beside it. */
  piecesOf(from: Point, to: Point): [Point, Point][] {
    return this.relief.piecesOf(from, to, this.corners)
  }

  /** A take-off or landing there would pass along the face. */
  isBelowCliff(point: Point): boolean {
    if (this.relief.isFlat) return false
    return this.relief.rangeAround(point, this.reachM).highM - this.relief.heightAt(point) > CLIFF_SLOPE * this.reachM
  }

  private raised(x: number, y: number, groundM: number): number {
    if (this.raster.rangeAt(x, y).highM - this.slackM <= groundM) return groundM
    return Math.max(groundM, this.relief.rangeAround({ x, y }, this.reachM).highM - this.slackM)
  }
}
