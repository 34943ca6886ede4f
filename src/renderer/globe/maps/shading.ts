import { groundHeightM } from '@shared/geo/terrain'
import type { Coverage } from '@shared/maps'
import { roundDown } from '../viewpoint'
import type { Relief } from './relief'

export const SHADING_PX = 256

const METRES_PER_DEGREE = 111_000
const CONTOURS = 10
const CONTOUR = { grey: 128, opacity: 0.5 }
const MOST_OPACITY = { shadow: 0.34, light: 0.16 }
/** A slope of this much towards or away from the light is shaded half as much as can be. */
const HALF_SLOPE = 0.15

export function contourIntervalM({ lowestM, highestM }: Relief): number {
  return roundDown(Math.max(1, (highestM - lowestM) / CONTOURS))
}

/** Hills lit from the north-west, with contours, as a veil that suits either theme. Unknown ground is left clear. */
export function shadedTile(relief: Relief, { west, south, east, north }: Coverage['bounds']): Uint8ClampedArray {
  const [latStep, lonStep] = [(north - south) / SHADING_PX, (east - west) / SHADING_PX]
  const pixelM = latStep * METRES_PER_DEGREE
  // Slopes are measured over the terrain's own spacing, or its cells would show as facets.
  const reach = Math.max(1, Math.min(16, Math.round(relief.spacingM / pixelM / 2)))
  const side = SHADING_PX + 2 * reach
  const heightsM = new Float32Array(side * side).map((_, index) => {
    const [column, row] = [(index % side) - reach + 0.5, Math.floor(index / side) - reach + 0.5]
    return groundHeightM(relief.grids, { lat: north - row * latStep, lon: west + column * lonStep }) ?? NaN
  })
  const acrossM = pixelM * Math.cos((north * Math.PI) / 180)
  const intervalM = contourIntervalM(relief)

  const pixels = new Uint8ClampedArray(4 * SHADING_PX * SHADING_PX)
  for (let pixel = 0; pixel < SHADING_PX * SHADING_PX; pixel++) {
    const at = (Math.floor(pixel / SHADING_PX) + reach) * side + (pixel % SHADING_PX) + reach
    const eastward = (heightsM[at + reach] - heightsM[at - reach]) / (2 * reach)
    const southward = (heightsM[at + reach * side] - heightsM[at - reach * side]) / (2 * reach)
    const lit = Math.SQRT1_2 * (eastward / acrossM + southward / pixelM)
    const shade = (MOST_OPACITY[lit > 0 ? 'light' : 'shadow'] * Math.abs(lit)) / (Math.abs(lit) + HALF_SLOPE)
    const risePerPixel = Math.hypot(eastward, southward)
    const offContourM = Math.abs(heightsM[at] - intervalM * Math.round(heightsM[at] / intervalM))
    // Contours fade where they would crowd, and level ground has none.
    const room = Math.min(1, intervalM / (8 * risePerPixel))
    const contour = CONTOUR.opacity * room * Math.max(0, 1 - offContourM / risePerPixel) || 0
    const opacity = contour + shade * (1 - contour)
    pixels.fill(
      (CONTOUR.grey * contour + (lit > 0 ? 255 : 0) * shade * (1 - contour)) / opacity,
      4 * pixel,
      4 * pixel + 3,
    )
    pixels[4 * pixel + 3] = 255 * opacity
  }
  return pixels
}
