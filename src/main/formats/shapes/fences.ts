import { pointInPolygon, PointInPolygonResult } from 'clipper2-ts'
import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { extensionOf } from '../input'
import { fenceShapesOf, ringOf } from '@shared/mission/fence-shapes'
import { parseWpl } from '../missions/wpl'
import { parseDecimal } from '../numbers'
import { counted, type FileOptions } from '../read-options'
import type { Layer, Shape } from './shape'

export const IS_A_MISSION = 'This is a mission: it holds waypoints, not outlines or roads.'

const FROM_MISSION_PLANNER = /^\s*#\s*saved by (Mission|APM) Planner/i
const STEPS_PER_DEGREE = 1e7

/** The areas of a waypoint file's fence: what it keeps in as fields, and what it keeps out of as zones. */
export function wplFenceLayer(text: string, { mustBeWhole: isForZones = false, warn }: FileOptions): Layer {
  const all = fenceShapesOf(parseWpl(text).fence)
  if (all.length === 0) throw new InputError(IS_A_MISSION)
  const suited = all.filter(({ inclusion }) => inclusion !== isForZones)
  if (suited.length === 0 && !isForZones) throw new InputError('Its fence has only exclusions. Import them as zones.')
  const chosen = suited.length > 0 ? suited : all
  if (chosen.length < all.length) {
    const others = counted(all.length - chosen.length, isForZones ? 'keep-in area' : 'exclusion')
    warn(`Its fence also has ${others}, not read as ${isForZones ? 'zones' : 'fields'}.`)
  }
  const shapes = chosen.map((shape): Shape<Coordinates> => {
    return { kind: 'polygon', paths: [ringOf(shape).map(({ lat, lon }) => [lon, lat])] }
  })
  return { shapes, crs: WGS84 }
}

/**
 * The fence of Mission Planner and MAVProxy from before fences were mission items: a return point, then a closed ring,
 * each row a latitude and a longitude. Under another extension than .fen, it is known by that pattern.
 */
export function legacyFenceLayer(name: string, text: string, { warn }: FileOptions): Layer | undefined {
  const isNamedSo = extensionOf(name) === '.fen'
  const rows: Coordinates[] = []
  for (const [line] of text.matchAll(/^[ \t]*[^#\s].*/gm)) {
    const cells = line.replaceAll('"', '').match(/[^\s;]+/g) ?? []
    const pair = (cells.length === 1 ? cells[0].split(',') : cells).map((cell) => parseDecimal(cell.replace(/,$/, '')))
    if (pair.length === 2 && !pair.some(Number.isNaN)) rows.push([pair[0], pair[1]])
    else if (cells.length === 0) continue
    else if (isNamedSo) throw new InputError(`"${line.slice(0, 40)}" is not a latitude and a longitude.`)
    else return undefined
  }
  const [first, ...ring] = rows
  if (!first || !(isNamedSo || isClosedRound(ring, first))) return undefined
  warn("Its first row is the fence's return point, and was not read as a corner.")
  return isNamedSo || FROM_MISSION_PLANNER.test(text)
    ? { shapes: [{ kind: 'polygon', paths: [ring.map(([lat, lon]) => [lon, lat])] }], crs: WGS84 }
    : { shapes: [{ kind: 'polygon', paths: [ring] }], axes: 'unknown' }
}

/** An autopilot takes a return point only inside its fence. */
function isClosedRound(ring: Coordinates[], point: Coordinates): boolean {
  if (ring.length < 4 || String(ring[0]) !== String(ring.at(-1))) return false
  const [inner, ...corners] = [point, ...ring].map(([x, y]) => ({
    x: Math.round((x - point[0]) * STEPS_PER_DEGREE),
    y: Math.round((y - point[1]) * STEPS_PER_DEGREE),
  }))
  return pointInPolygon(inner, corners) === PointInPolygonResult.IsInside
}
