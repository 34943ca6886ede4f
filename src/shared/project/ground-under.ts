import { boundsOf, overlapOf, placeIn, widened, type Bounds } from '../geo/bounds'
import { wrapLongitude, type LatLon } from '../geo/earth'
import { LocalFrame } from '../geo/local-frame'
import { projectRing } from '../geo/project-ring'
import { grow, Region } from '../geo/region'
import { groundHeightM, type TerrainGrid } from '../geo/terrain'

const METRES_PER_DEGREE = 111_700
/** Steps along each side, in the search for ground that lies on no grid. */
const STEPS = 32
/** A longer run of nodes is cut, since a parallel is not straight. */
const RUN_NODES = 64

type NodeTest = (heightM: number | null, place: () => LatLon) => boolean

/** What the terrain says of the ground under an outline, and within a margin of it. */
export class GroundUnder {
  private readonly frame: LocalFrame
  private readonly bounds: Bounds
  private readonly beyondM: number
  private madeRegion?: Region

  constructor(
    private readonly outline: LatLon[],
    marginM: number,
    private readonly terrain: TerrainGrid[],
  ) {
    // A node shapes the ground as far as the next one.
    const cellsM = terrain.map(({ latStep, lonStep }) => Math.hypot(latStep, lonStep) * METRES_PER_DEGREE)
    this.beyondM = marginM + Math.max(0, ...cellsM)
    this.bounds = widened(boundsOf(outline), this.beyondM)
    this.frame = new LocalFrame(terrain.length > 0 ? { lat: terrain[0].north, lon: terrain[0].west } : outline[0])
  }

  risesAbove(limitM: number, within: Bounds): boolean {
    return this.hasNode(within, (heightM) => heightM !== null && heightM > limitM)
  }

  /** Whether some of it lies within the bounds, and all of that has a height. */
  isKnown(within: Bounds): boolean {
    const shared = overlapOf(within, this.bounds)
    if (!shared || this.terrain.length === 0) return false
    const isUnknown = (place: LatLon): boolean => groundHeightM(this.terrain, place) === undefined
    for (let step = 0; step < (STEPS + 1) ** 2; step++) {
      const place = placeIn(shared, (step % (STEPS + 1)) / STEPS, Math.floor(step / (STEPS + 1)) / STEPS)
      if (isUnknown(place)) return false
    }
    return !this.hasNode(within, (heightM, place) => heightM === null && isUnknown(place()))
  }

  private get region(): Region {
    this.madeRegion ??= new Region(grow([projectRing(this.outline, this.frame)], this.beyondM))
    return this.madeRegion
  }

  private hasNode(within: Bounds, test: NodeTest): boolean {
    const shared = overlapOf(within, this.bounds)
    if (!shared) return false
    for (const grid of this.terrain) {
      for (const run of runsOf(grid, shared, test)) if (!this.region.clears(run.map(this.frame.toLocal))) return true
    }
    return false
  }
}

/** The two ends of each run of nodes in a row that pass the test. */
function* runsOf(grid: TerrainGrid, within: Bounds, test: NodeTest): Generator<LatLon[]> {
  const { north, west, latStep, lonStep, rows, columns, heightsM } = grid
  const whole = { north, west, south: north - (rows - 1) * latStep, east: west + (columns - 1) * lonStep }
  const part = overlapOf(whole, within)
  if (!part) return
  const lastRow = Math.min(rows - 1, Math.ceil((north - part.south) / latStep))
  const lastColumn = Math.min(columns - 1, Math.ceil((part.east - west) / lonStep))
  for (let row = Math.floor((north - part.north) / latStep); row <= lastRow; row++) {
    const at = (column: number): LatLon => ({ lat: north - row * latStep, lon: wrapLongitude(west + column * lonStep) })
    const passes = (column: number): boolean => test(heightsM[row * columns + column], () => at(column))
    for (let column = Math.floor((part.west - west) / lonStep); column <= lastColumn; column++) {
      if (!passes(column)) continue
      const first = column
      while (column < Math.min(lastColumn, first + RUN_NODES) && passes(column + 1)) column++
      yield [at(first), at(column)]
    }
  }
}
