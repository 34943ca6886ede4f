import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import type { Coverage, Maps } from '@shared/maps'

/** Enlarged by more zoom levels than this, a map is a blur, and the ground is left plain. */
export const MOST_OVERZOOM = 6

const WORLD = { west: -180, south: -85, east: 180, north: 85 }
const EQUATOR_M = 40_075_017
const TILE_PX = 256

export interface ShownMap {
  id: string
  coverage: Coverage
}

/** From the bottom up. */
export function shownMaps({ imported, online }: Maps): ShownMap[] {
  const files = imported.flatMap(({ id, shown, coverage }) => (shown && coverage ? { id, coverage } : []))
  if (!online) return files
  const { maxZoom, credit } = online.source
  return [{ id: online.id, coverage: { bounds: WORLD, minZoom: 0, maxZoom, credit } }, ...files]
}

/** Whether the map has something to show at the middle of the view. */
export function isInView({ bounds, maxZoom }: Coverage, centre: LatLon, metresPerPixel: number): boolean {
  const zoom = Math.log2((EQUATOR_M * Math.cos((centre.lat * Math.PI) / 180)) / (TILE_PX * metresPerPixel))
  const eastOfWest = (centre.lon - bounds.west + 360) % 360
  const isOver = centre.lat >= bounds.south && centre.lat <= bounds.north && eastOfWest <= widthDeg(bounds)
  return isOver && zoom <= maxZoom + MOST_OVERZOOM
}

export function middleOf({ bounds }: Coverage): LatLon {
  return { lat: (bounds.south + bounds.north) / 2, lon: wrapLongitude(bounds.west + widthDeg(bounds) / 2) }
}

/** The longer side, roughly. */
export function extentM({ bounds }: Coverage): number {
  const acrossDeg = widthDeg(bounds) * Math.cos(((bounds.south + bounds.north) * Math.PI) / 360)
  return (Math.max(acrossDeg, bounds.north - bounds.south) * EQUATOR_M) / 360
}

function widthDeg({ west, east }: Coverage['bounds']): number {
  return east > west ? east - west : east - west + 360
}
