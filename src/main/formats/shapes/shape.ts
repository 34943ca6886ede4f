import type { LatLon } from '@shared/geo/earth'
import type { HeightLimit } from '@shared/project/site'
import type { Coordinates } from '../crs/crs'

/** One geometry, as every vector format is read. */
export interface Shape<Vertex = LatLon> {
  /** A polygon's paths are its rings, in any order. A `list` may be an outline or a road, and blank lines part its paths. */
  kind: 'polygon' | 'line' | 'point' | 'list'
  name?: string
  paths: Vertex[][]
  /** The feature's properties or table columns, as the file has them. A zone's radius is found among these. */
  attributes?: Record<string, unknown>
  /** For a list whose rows nothing ties together, so that each may be a place of its own: their names. */
  rowNames?: string[]
  /** Present if the format is one for airspace. */
  airspace?: { lower?: StatedLimit; upper?: StatedLimit }
}

/** ED-318 may also measure from the WGS 84 ellipsoid. */
export type StatedLimit = HeightLimit | { metres: number; above: 'ellipsoid' }

/** The shapes of one file, in its own coordinates. */
export interface Layer {
  shapes: Shape<Coordinates>[]
  crs?: string
  /** Unless the file or its format settles it, x first is only `customary`, or the order is `unknown`. */
  axes?: 'customary' | 'unknown'
}

const MAX_NAME_LENGTH = 120

const NAME_KEYS = [
  /^name$/i,
  /^(field|paddock|parcel|plot|block|zone|schlag)[ _-]?(name|nam|nm)?$/i,
  /^(label|title|nom|nombre|nome|naam|bezeichnung)$/i,
  /^(field|paddock|parcel|plot|block|zone)[ _-]?(id|no|nr|number)$/i,
]

/** The attributes that may hold a shape's name, likeliest first. */
export function nameKeys(keys: string[]): string[] {
  return NAME_KEYS.flatMap((pattern) => keys.filter((key) => pattern.test(key.trim())))
}

/** A feature in a message: by its name, or else as `feature 3`. */
export function labelOf(name: string | undefined, fallback: string): string {
  return name?.trim() ? `"${plainName(name)}"` : fallback
}

export function plainName(name = ''): string {
  return name
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
    .slice(0, MAX_NAME_LENGTH)
}

/** The words of a heading or key, in lower case. */
export function wordsOf(heading: string): string[] {
  const parted = heading.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
  return parted.toLowerCase().match(/\p{L}+/gu) ?? []
}
