import type { LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import type { Point } from '@shared/geo/point'
import type { DrawnPoint } from './shapes'

/** The camera looks at `centre`, on the ground, from `rangeM` away. A tilt of 0 looks straight down. */
export interface Viewpoint {
  centre: LatLon
  rangeM: number
  headingDeg: number
  tiltDeg: number
}

/** Across the longer side of the window. Narrow, so that parallel strips look parallel. */
export const FIELD_OF_VIEW_DEG = 35
export const TILTED_DEG = 35

const MAX_TILT_DEG = 75
const MIN_RANGE_M = 30
const MAX_RANGE_M = 4e7
const MIN_FITTED_RANGE_M = 500
/** The share of the window that a fitted site fills, leaving room for the controls and the legend. */
const FILLED = { across: 0.82, up: 0.73 }
const RADIANS = Math.PI / 180

export interface Size {
  width: number
  height: number
}

/** Kept above the ground and within sight of the Earth. */
export function limited({ centre, rangeM, headingDeg, tiltDeg }: Viewpoint): Viewpoint {
  return {
    centre: { lat: Math.min(89, Math.max(-89, centre.lat)), lon: centre.lon },
    rangeM: Math.min(MAX_RANGE_M, Math.max(MIN_RANGE_M, rangeM)),
    headingDeg: ((headingDeg % 360) + 360) % 360,
    tiltDeg: Math.min(MAX_TILT_DEG, Math.max(0, tiltDeg)),
  }
}

export function inWindow(pixel: Point | undefined, { width, height }: Size): boolean {
  return !!pixel && pixel.x >= 0 && pixel.x <= width && pixel.y >= 0 && pixel.y <= height
}

/** Across the middle of the window. */
export function metresPerPixel(rangeM: number, { width, height }: Size): number {
  return (2 * rangeM * Math.tan((FIELD_OF_VIEW_DEG / 2) * RADIANS)) / Math.max(width, height)
}

/** The nearest viewpoint with this heading and tilt from which all the places are in the window. */
export function fitted(places: readonly DrawnPoint[], { headingDeg, tiltDeg }: Viewpoint, size: Size): Viewpoint {
  const frame = LocalFrame.around(places)
  const slope = metresPerPixel(1, size) / 2
  const [sinHeading, cosHeading] = [Math.sin(headingDeg * RADIANS), Math.cos(headingDeg * RADIANS)]
  const [sinTilt, cosTilt] = [Math.sin(tiltDeg * RADIANS), Math.cos(tiltDeg * RADIANS)]
  let rangeM = MIN_FITTED_RANGE_M
  for (const place of places) {
    const { x, y } = frame.toLocal(place)
    const { heightM = 0 } = place
    const ahead = x * sinHeading + y * cosHeading
    const right = x * cosHeading - y * sinHeading
    const up = ahead * cosTilt + heightM * sinTilt
    const beyond = ahead * sinTilt - heightM * cosTilt
    const depthM = Math.max(
      Math.abs(right) / (slope * size.width * FILLED.across),
      Math.abs(up) / (slope * size.height * FILLED.up),
    )
    rangeM = Math.max(rangeM, depthM - beyond)
  }
  return { centre: frame.origin, rangeM, headingDeg, tiltDeg }
}

/** The largest of 1, 2, 5, 10, 20… that is at most `value`. */
export function roundDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value))
  return decade * ([5, 2].find((step) => step * decade <= value) ?? 1)
}
