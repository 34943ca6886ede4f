import type { common } from 'node-mavlink'
import type { LatLon } from '@shared/geo/earth'
import { latLonOf } from '../state/readings'

/** The ground's height above mean sea level, where it is known. */
export type TerrainSource = (place: LatLon) => number | undefined

/** A request's south-west corner and spacing. It covers 7 rows of 8 tiles, each of 4 by 4 heights. */
export type TerrainBlock = Pick<common.TerrainRequest, 'lat' | 'lon' | 'gridSpacing'>

const [TILE_ROWS, TILE_COLUMNS, TILE_SIZE] = [7, 8, 4]
/** ArduPilot's own figure. */
const METRES_PER_DEGREE = 111_318.845

/** The numbers of the tiles that a request's mask asks for. */
export function tilesIn(mask: bigint): number[] {
  const tiles = Array.from({ length: TILE_ROWS * TILE_COLUMNS }, (_, tile) => tile)
  return tiles.filter((tile) => (mask >> BigInt(tile)) & 1n)
}

/** In whole metres, west to east and then south to north. Null unless the source knows them all. */
export function tileHeights(block: TerrainBlock, tile: number, source: TerrainSource): number[] | null {
  const [firstRow, firstColumn] = [Math.floor(tile / TILE_COLUMNS) * TILE_SIZE, (tile % TILE_COLUMNS) * TILE_SIZE]
  const heights: number[] = []
  for (let row = firstRow; row < firstRow + TILE_SIZE; row++) {
    for (let column = firstColumn; column < firstColumn + TILE_SIZE; column++) {
      const heightM = source(gridPoint(block, row * block.gridSpacing, column * block.gridSpacing))
      if (heightM === undefined || !(Math.abs(heightM) < 2 ** 15 - 1)) return null
      heights.push(Math.round(heightM))
    }
  }
  return heights
}

/**
 * ArduPilot measures its grid from the whole degree to the south-west, by the scale of longitude halfway there. Offsets
 * from the block's own corner would miss its points by metres.
 */
function gridPoint(block: TerrainBlock, northM: number, eastM: number): LatLon {
  const corner = latLonOf(block)
  const origin = { lat: Math.floor(corner.lat), lon: Math.floor(corner.lon) }
  const eastScaleAt = (lat: number): number => METRES_PER_DEGREE * Math.cos(((origin.lat + lat) * Math.PI) / 360)
  const lat = corner.lat + northM / METRES_PER_DEGREE
  const cornerEastM = (corner.lon - origin.lon) * eastScaleAt(corner.lat)
  const lon = origin.lon + (cornerEastM + eastM) / eastScaleAt(lat)
  return { lat, lon: lon > 180 ? lon - 360 : lon }
}
