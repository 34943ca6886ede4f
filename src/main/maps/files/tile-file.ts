import { InputError } from '@shared/errors'
import type { Coverage } from '@shared/maps'
import type { TileAddress } from '../tile'

const MAX_CREDIT_LENGTH = 300
const ENTITIES: Record<string, string> = { copy: '©', amp: '&', nbsp: ' ', ndash: '–', mdash: '—', quot: '"' }

export type MapFormat = 'MBTiles' | 'PMTiles' | 'GeoTIFF'

/** An open map, of which only the parts asked for are ever read. */
export interface TileFile {
  coverage: Coverage
  warnings: string[]
  /** A PNG, JPEG, WebP or AVIF picture, or undefined where the map has none. */
  tile(address: TileAddress): Promise<Uint8Array | undefined>
  /** For a file that stores tiles. It may read the whole index. */
  countTiles?(): Promise<number>
  close(): Promise<void>
}

export function notPictures(): InputError {
  return new InputError('It holds vector tiles. Oxturn shows tiles of pictures: PNG, JPEG, WebP or AVIF.')
}

/** An attribution is usually HTML, and is shown as plain text. */
export function creditOf(attribution: unknown): string {
  if (typeof attribution !== 'string') return ''
  return attribution
    .slice(0, 10 * MAX_CREDIT_LENGTH)
    .replace(/<[^>]*>/g, '')
    .replace(/&(\w+);/g, (entity, name: string) => (Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity))
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MAX_CREDIT_LENGTH)
}

/** Undefined unless the numbers are a box on the Earth. */
export function boxOf([west, south, east, north]: number[]): Coverage['bounds'] | undefined {
  const isSound = Math.abs(west) <= 180 && Math.abs(east) <= 180 && west !== east && -90 <= south && south < north
  return isSound && north <= 90 ? { west, south, east, north } : undefined
}
