import type { LatLon } from '@shared/geo/earth'
import type { Coordinates } from '../crs/crs'

/** One geometry, as every vector format is read. */
export interface Shape<Vertex = LatLon> {
  /** A polygon's paths are its rings, in any order. A `list` of vertices may be an outline or a road. */
  kind: 'polygon' | 'line' | 'point' | 'list'
  name?: string
  paths: Vertex[][]
  /** The feature's properties or table columns, as the file has them. A zone's radius is found among these. */
  attributes?: Record<string, unknown>
}

/** The shapes of one file, in its own coordinates. */
export interface Layer {
  shapes: Shape<Coordinates>[]
  crs?: string
  /** Unless the file or its format settles it, x first is only `customary`, or the order is `unknown`. */
  axes?: 'customary' | 'unknown'
}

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
