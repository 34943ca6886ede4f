import type { GroundRange } from '../../geo/ground-range'
import type { Relief } from './relief'

const TILE_BITS = 5
const TILE_MASK = (1 << TILE_BITS) - 1
/** More tiles than lie along any site. */
const TILES_PER_ROW = 1 << 15

/** Quick bounds on the ground near a place. Each cell is worked out when it is first asked for. */
export class GroundRaster {
  private readonly tiles = new Map<number, (GroundRange | undefined)[]>()

  constructor(
    private readonly relief: Relief,
    readonly cellM: number,
    readonly reachM: number,
  ) {}

  /** It holds all the ground within `reachM`, and up to a cell more. */
  rangeAt(x: number, y: number): GroundRange {
    const { cellM } = this
    const column = Math.floor(x / cellM)
    const row = Math.floor(y / cellM)
    const key = (row >> TILE_BITS) * TILES_PER_ROW + (column >> TILE_BITS)
    let tile = this.tiles.get(key)
    if (!tile) {
      tile = new Array<GroundRange | undefined>(1 << (2 * TILE_BITS))
      this.tiles.set(key, tile)
    }
    const cell = ((row & TILE_MASK) << TILE_BITS) + (column & TILE_MASK)
    tile[cell] ??= this.relief.rangeAround(
      { x: (column + 0.5) * cellM, y: (row + 0.5) * cellM },
      this.reachM + cellM / 2,
    )
    return tile[cell]
  }
}
