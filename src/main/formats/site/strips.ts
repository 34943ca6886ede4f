import { pairs } from '@shared/collections'
import { InputError } from '@shared/errors'
import { courseBetween, type LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import type { SingleStrip } from '@shared/project/site'
import { MOST_CELLS, parseInstance, type Instance } from '@shared/tour/instance'
import type { InputFile } from '../input'
import { checkCount } from '../limits'
import { COMMAND } from '../missions/commands'
import { hasPosition, type MissionFile } from '../missions/stored-mission'
import { counted, type FileOptions, type Warn } from '../read-options'
import { decodeText, headOf, readJson } from '../text'

/** Any shorter, two points are one place, and there is no direction to fly in. */
const SHORTEST_M = 1
/** As far as `LocalFrame` keeps lengths true. */
const FURTHEST_M = 300_000
const WAYPOINTS: number[] = [COMMAND.NAV_WAYPOINT, COMMAND.NAV_SPLINE_WAYPOINT]
const LANDINGS: number[] = [COMMAND.NAV_RETURN_TO_LAUNCH, COMMAND.NAV_LAND, COMMAND.NAV_VTOL_LAND]

/** Undefined for a file of another kind. */
export function instanceIn(file: InputFile, warn?: Warn): Instance | undefined {
  if (!headOf(file).startsWith('{') || !/"cells"\s*:/.test(decodeText(file.bytes))) return undefined
  const json = Object(readJson(file))
  return 'cells' in json && !('type' in json) ? parseInstance(json, file.name, warn) : undefined
}

/** The cells of a level-model instance, with x to the east and y to the north of the origin. */
export function stripsOfInstance({ cells }: Instance, { origin, warn }: FileOptions): SingleStrip[] {
  if (!origin) {
    throw new InputError(
      'This instance of the level model is in metres from an origin that it does not name. Give --origin LAT,LON.',
    )
  }
  if (cells.some(({ a, b }) => [a, b].some(({ x, y }) => Math.hypot(x, y) > FURTHEST_M))) {
    throw new InputError(`Its cells lie more than ${FURTHEST_M / 1000} km from its origin, which is the limit.`)
  }
  const barred = cells.some(({ ugvAtA, ugvAtB }) => !ugvAtA || !ugvAtB)
  warn(
    "Its cells became strips, to be flown with the project's own vehicles." +
      (barred ? ' It bars the UGV from some strip ends: add roads to say where the UGV may go.' : ''),
  )
  const { toLatLon } = new LocalFrame(origin)
  return stripsAlong(cells.map(({ a, b }) => [toLatLon(a), toLatLon(b)]))
}

/** The legs between a mission's waypoints: those with the camera running, if it ever starts one. */
export function stripsOfMission({ items }: MissionFile, warn: Warn): SingleStrip[] {
  const legs: { ends: LatLon[]; photographed: boolean }[] = []
  let last: LatLon | undefined
  let photographed = false
  for (const item of items) {
    const { command, params, lat, lon } = item
    if (command === COMMAND.DO_SET_CAM_TRIGG_DIST) photographed = params[0] > 0
    if (LANDINGS.includes(command)) last = undefined
    if (!WAYPOINTS.includes(command) || !hasPosition(item)) continue
    if (last) legs.push({ ends: [last, { lat, lon }], photographed })
    last = { lat, lon }
  }
  const usesCamera = legs.some((leg) => leg.photographed)
  const strips = stripsAlong(legs.filter((leg) => leg.photographed || !usesCamera).map(({ ends }) => ends))
  const which = usesCamera ? 'flown with the camera running' : 'between waypoints'
  warn(`Read ${counted(strips.length, 'leg')} ${which} as strips. Heights and speeds are those of the project.`)
  return strips
}

/** A strip for each straight piece of the lines. There is at least one. */
export function stripsAlong(lines: LatLon[][]): SingleStrip[] {
  const pieces = lines.flatMap(pairs)
  checkCount('strips', pieces.length, MOST_CELLS)
  const strips = pieces.filter(([from, to]) => courseBetween(from, to).distanceM >= SHORTEST_M)
  if (strips.length === 0)
    throw new InputError('It holds nothing to survey: no areas, and no lines of a metre or more.')
  return strips.map((ends, index) => ({ name: `Strip ${index + 1}`, ends }))
}
