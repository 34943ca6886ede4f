import type { LocalFrame } from '@shared/geo/local-frame'
import type { Point } from '@shared/geo/point'
import { shownUnit } from '../../ui/units'
import type { Shape } from '../shapes'
import { LINES } from '../styles'
import { roundDown } from '../viewpoint'

const LARGEST_SQUARE_PX = 130
const SQUARES_EACH_WAY = 60

/** A round number of the viewer's long unit if one fits, or else of the short one. */
export function gridStepM(metresPerPixel: number): number {
  const mostM = LARGEST_SQUARE_PX * metresPerPixel
  const longM = 1000 / shownUnit('km').scale
  const unitM = mostM >= longM ? longM : 1 / shownUnit('m').scale
  return roundDown(mostM / unitM) * unitM
}

/** Squares of `stepM` all round `middle`. */
export function gridShape(frame: LocalFrame, middle: Point, stepM: number): Shape {
  const reach = SQUARES_EACH_WAY
  const at = (east: number, north: number): Point => ({ x: middle.x + east * stepM, y: middle.y + north * stepM })
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach)
  const stations = [-reach, -reach / 4, 0, reach / 4, reach]
  const lines = offsets.flatMap((offset) => [
    stations.map((station) => at(offset, station)),
    stations.map((station) => at(station, offset)),
  ])
  return { line: LINES.grid, paths: lines.map((line) => line.map(frame.toLatLon)) }
}
