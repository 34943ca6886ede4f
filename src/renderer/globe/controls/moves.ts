import { destination, wrapLongitude } from '@shared/geo/earth'
import type { Pixel } from '../scene/globe'
import { useGlobe } from '../store'
import { TILTED_DEG } from '../viewpoint'

export const ZOOM_STEP = 1.5

/** Clockwise from up on the screen. */
export const ARROW_DEG: Partial<Record<string, number>> = { ArrowUp: 0, ArrowRight: 90, ArrowDown: 180, ArrowLeft: 270 }

/** Moves the ground at one pixel to another. */
export function drag(from: Pixel, to: Pixel): void {
  keepUnder(from, to, () => undefined)
}

/** Towards a pixel, or the middle. A factor above 1 moves away. */
export function zoom(factor: number, at?: Pixel): void {
  const globe = useGlobe()
  const change = (): void => globe.look({ rangeM: globe.viewpoint.rangeM * factor })
  if (at) keepUnder(at, at, change)
  else change()
}

export function orbit(turnDeg: number, tiltDeg: number): void {
  const { viewpoint, look } = useGlobe()
  look({ headingDeg: viewpoint.headingDeg + turnDeg, tiltDeg: viewpoint.tiltDeg + tiltDeg })
}

/** Towards a direction on the screen, clockwise from up. */
export function pan(directionDeg: number, pixels: number): void {
  const { viewpoint, metresPerPixel, look } = useGlobe()
  const distanceM = pixels * metresPerPixel
  look({ centre: destination(viewpoint.centre, { distanceM, bearingDeg: viewpoint.headingDeg + directionDeg }) })
}

export function toggleTilt(): void {
  const { viewpoint, look } = useGlobe()
  look({ tiltDeg: viewpoint.tiltDeg > 0 ? 0 : TILTED_DEG })
}

export function faceNorth(): void {
  useGlobe().look({ headingDeg: 0 })
}

function keepUnder(before: Pixel, after: Pixel, change: () => void): void {
  const globe = useGlobe()
  const held = globe.scene?.groundAt(before)
  change()
  const found = globe.scene?.groundAt(after)
  if (!held || !found) return
  const { lat, lon } = globe.viewpoint.centre
  globe.look({ centre: { lat: lat + held.lat - found.lat, lon: wrapLongitude(lon + held.lon - found.lon) } })
}
