import type { LatLon } from '@shared/geo/earth'
import { MAX_ZOOM } from '@shared/maps'
import { startsWith } from '../formats/input'

/** In Web Mercator, counted from the north-west. */
export interface TileAddress {
  zoom: number
  x: number
  y: number
}

const IMAGE_SIGNATURES = {
  'image/png': [0x89, 0x50, 0x4e, 0x47],
  'image/jpeg': [0xff, 0xd8, 0xff],
  'image/webp': [0x52, 0x49, 0x46, 0x46],
}

export function isOnEarth({ zoom, x, y }: TileAddress): boolean {
  return zoom <= MAX_ZOOM && x < 2 ** zoom && y < 2 ** zoom
}

/** MBTiles and TMS servers count rows from the south. */
export function rowFromSouth({ zoom, y }: Pick<TileAddress, 'zoom' | 'y'>): number {
  return 2 ** zoom - 1 - y
}

/** The north-west corner of a tile; with fractions, any place in it. */
export function cornerOf({ zoom, x, y }: TileAddress): LatLon {
  const tiles = 2 ** zoom
  return { lat: (Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / tiles))) * 180) / Math.PI, lon: (360 * x) / tiles - 180 }
}

/** By content, since files and servers often name no type or the wrong one. Undefined for what is no picture. */
export function imageTypeOf(bytes: Uint8Array): string | undefined {
  if (Buffer.from(bytes.subarray(4, 12)).toString('latin1') === 'ftypavif') return 'image/avif'
  return Object.entries(IMAGE_SIGNATURES).find(([, signature]) => startsWith({ bytes }, signature))?.[0]
}
