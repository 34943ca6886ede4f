import { minBy, pairs, remember } from '../../collections'
import { wrapLongitude, type LatLon } from '../../geo/earth'
import { groundRange, type GroundRange } from '../../geo/ground-range'
import type { LocalFrame } from '../../geo/local-frame'
import { between, distance, type Point } from '../../geo/point'
import { groundHeightM, type TerrainGrid } from '../../geo/terrain'
import { hasTwistedCells, twistedCellEdges } from './twisted-cells'

const METRES_PER_DEGREE = 111_000

/** Over this distance, a line drawn in degrees stays within centimetres of the true one. */
const STRAIGHT_IN_DEGREES_M = 500

const SHORTEST_PIECE_M = 0.02

/** The ground's height everywhere: measured where the terrain knows it, and carried on from there where it does not. */
export class Relief {
  /** Fine enough to meet every grid cell twice. */
  readonly sampleStepM: number
  private readonly grids: TerrainGrid[]
  private readonly filled = new Map<TerrainGrid, TerrainGrid>()
  private readonly twisted: TerrainGrid[]

  constructor(
    terrain: readonly TerrainGrid[],
    private readonly frame: LocalFrame,
  ) {
    const grids = terrain.filter(({ heightsM }) => heightsM.some((height) => height !== null))
    this.grids = grids
    const shrink = Math.cos((frame.origin.lat * Math.PI) / 180)
    const cellsM = grids.map(({ latStep, lonStep }) => Math.min(latStep, lonStep * shrink) * METRES_PER_DEGREE)
    this.sampleStepM = Math.max(0.5, Math.min(20, ...cellsM) / 2)
    this.twisted = grids.filter(hasTwistedCells)
  }

  get isFlat(): boolean {
    return this.grids.length === 0
  }

  heightAt(point: Point): number {
    return this.isFlat ? 0 : this.heightOf(this.frame.toLatLon(point))
  }

  /** Of the ground within `halfM` along each axis. */
  rangeAround(point: Point, halfM: number): GroundRange {
    if (this.isFlat) return { lowM: 0, highM: 0 }
    const place = this.frame.toLatLon(point)
    const { lowM, highM } = groundRange(this.grids, place, halfM)
    const hereM = this.heightOf(place)
    return { lowM: Math.min(lowM, hereM), highM: Math.max(highM, hereM) }
  }

  /** Heights at `steps + 1` even places, both ends included. */
  heightsAlong(from: Point, to: Point, steps: number): number[] {
    return this.placesAlong(from, to, steps).map((place) => this.heightOf(place))
  }

  /** The segment, cut wherever even samples could miss a bump on it, or on a copy of it that is moved by one of the shifts. */
  piecesOf(from: Point, to: Point, shifts: Point[]): [Point, Point][] {
    if (this.twisted.length === 0) return [[from, to]]
    const spans = Math.ceil(distance(from, to) / STRAIGHT_IN_DEGREES_M) || 1
    const shares = [{ x: 0, y: 0 }, ...shifts].flatMap(({ x, y }) => {
      const places = this.placesAlong({ x: from.x + x, y: from.y + y }, { x: to.x + x, y: to.y + y }, spans)
      return pairs(places).flatMap(([start, end], span) =>
        this.twisted.flatMap((grid) => twistedCellEdges(grid, start, end)).map((share) => (span + share) / spans),
      )
    })
    const ends = [from]
    for (const share of shares.sort((a, b) => a - b)) {
      const cut = between(from, to, share)
      if (Math.min(distance(ends[ends.length - 1], cut), distance(cut, to)) >= SHORTEST_PIECE_M) ends.push(cut)
    }
    return pairs([...ends, to])
  }

  /** A place on or right beside the segment whose height is not measured. */
  gapAlong(from: Point, to: Point): LatLon | undefined {
    const steps = Math.ceil(distance(from, to) / this.sampleStepM) || 1
    const lat = this.sampleStepM / 2 / METRES_PER_DEGREE
    const lon = lat / Math.cos((this.frame.origin.lat * Math.PI) / 180)
    const isUnknown = (place: LatLon, north: number, east: number): boolean =>
      groundHeightM(this.grids, { lat: place.lat + north, lon: place.lon + east }) === undefined
    return this.placesAlong(from, to, steps).find((place) =>
      [-lat, lat].some((north) => isUnknown(place, north, -lon) || isUnknown(place, north, lon)),
    )
  }

  private placesAlong(from: Point, to: Point, steps: number): LatLon[] {
    const spans = Math.ceil(distance(from, to) / STRAIGHT_IN_DEGREES_M) || 1
    const knots = Array.from({ length: spans + 1 }, (_, knot) => this.frame.toLatLon(between(from, to, knot / spans)))
    const places = []
    for (let step = 0; step <= steps; step++) {
      const along = (step / steps) * spans
      const span = Math.min(spans - 1, Math.floor(along))
      const start = knots[span]
      const end = knots[span + 1]
      places.push({
        lat: start.lat + (along - span) * (end.lat - start.lat),
        lon: wrapLongitude(start.lon + (along - span) * wrapLongitude(end.lon - start.lon)),
      })
    }
    return places
  }

  private heightOf(place: LatLon): number {
    const measured = groundHeightM(this.grids, place)
    if (measured !== undefined) return measured
    const degreesOff = (grid: TerrainGrid): number => {
      const inside = clampTo(grid, place)
      return Math.hypot(inside.lat - place.lat, wrapLongitude(inside.lon - place.lon))
    }
    const grid = minBy(this.grids, degreesOff) ?? this.grids[0]
    return groundHeightM([remember(this.filled, grid, () => fillVoids(grid))], clampTo(grid, place)) ?? NaN
  }
}

function clampTo({ north, west, latStep, lonStep, rows, columns }: TerrainGrid, { lat, lon }: LatLon): LatLon {
  // A hair inside, so that rounding cannot put the place off the grid again.
  const clamp = (nodes: number, count: number): number => Math.min(count - 1 - 1e-6, Math.max(1e-6, nodes))
  return {
    lat: north - clamp((north - lat) / latStep, rows) * latStep,
    lon: west + clamp(wrapLongitude(lon - west) / lonStep, columns) * lonStep,
  }
}

/** Each void takes the height of the nearest measured node. */
function fillVoids(grid: TerrainGrid): TerrainGrid {
  const { columns } = grid
  const heightsM = [...grid.heightsM]
  const front = [...heightsM.keys()].filter((node) => heightsM[node] !== null)
  for (const node of front) {
    const column = node % columns
    const beside = [node - columns, node + columns, column > 0 ? node - 1 : -1, column < columns - 1 ? node + 1 : -1]
    for (const next of beside) {
      if (heightsM[next] !== null) continue
      heightsM[next] = heightsM[node]
      front.push(next)
    }
  }
  return { ...grid, heightsM }
}
