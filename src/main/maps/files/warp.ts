import { encode } from 'fast-png'
import type { LatLon } from '@shared/geo/earth'
import type { PixelWindow } from '../../formats/terrain/tiff-samples'
import { cornerOf, type TileAddress } from '../tile'
import type { Level } from './tiff-pixels'

export const TILE_PX = 256
/** Projecting is slow, so it is done this many pixels apart, and interpolated between. */
const MESH_PX = 16
const NODES = TILE_PX / MESH_PX + 1

/** Where a place lies in a picture, as shares of its width and height. NaN where its projection does not reach. */
export type Locate = (place: LatLon) => [across: number, down: number]

/** One tile of a picture in any projection, as a PNG. Undefined where the two do not meet. */
export async function warpedTile(level: Level, locate: Locate, address: TileAddress): Promise<Uint8Array | undefined> {
  const mesh = Array.from({ length: NODES * NODES }, (_, node) => {
    const [x, y] = [address.x + (node % NODES) / (NODES - 1), address.y + Math.floor(node / NODES) / (NODES - 1)]
    return locate(cornerOf({ ...address, x, y }))
  })
  const columns = mesh.map(([across]) => across * level.width)
  const rows = mesh.map(([, down]) => down * level.height)
  const [[left, right], [top, bottom]] = [spanOf(columns, level.width), spanOf(rows, level.height)]
  if (left >= right || top >= bottom) return undefined

  const window: PixelWindow = [left, top, right, bottom]
  const source = new Uint32Array((await level.read(window)).buffer)
  const tile = new Uint32Array(TILE_PX * TILE_PX)
  for (let y = 0; y < TILE_PX; y++) {
    for (let x = 0; x < TILE_PX; x++) {
      const column = Math.floor(interpolated(columns, x, y))
      const row = Math.floor(interpolated(rows, x, y))
      if (column >= left && column < right && row >= top && row < bottom) {
        tile[y * TILE_PX + x] = source[(row - top) * (right - left) + column - left]
      }
    }
  }
  return encode({ width: TILE_PX, height: TILE_PX, data: new Uint8Array(tile.buffer) }, { zlib: { level: 1 } })
}

function spanOf(values: number[], size: number): [number, number] {
  const known = values.filter(Number.isFinite)
  return [Math.max(0, Math.floor(Math.min(...known))), Math.min(size, Math.ceil(Math.max(...known)))]
}

/** At the middle of a pixel. */
function interpolated(mesh: number[], x: number, y: number): number {
  const node = Math.floor(y / MESH_PX) * NODES + Math.floor(x / MESH_PX)
  const across = ((x % MESH_PX) + 0.5) / MESH_PX
  const upper = mesh[node] + (mesh[node + 1] - mesh[node]) * across
  const lower = mesh[node + NODES] + (mesh[node + NODES + 1] - mesh[node + NODES]) * across
  return upper + ((lower - upper) * ((y % MESH_PX) + 0.5)) / MESH_PX
}
