import { InputError } from '@shared/errors'
import type { Coordinates } from '../crs/crs'
import { checkCount, MAX_NESTING, MAX_VERTICES } from '../limits'
import type { Shape } from './shape'

const TYPE = {
  point: 1,
  line: 2,
  polygon: 3,
  multiPoint: 4,
  multiLine: 5,
  multiPolygon: 6,
  collection: 7,
  arcs: 8,
  compoundCurve: 9,
  curvePolygon: 10,
  multiCurve: 11,
  multiSurface: 12,
}
/** ISO adds 1000 to a type for Z, 2000 for M and 3000 for both. Older writers set these bits instead. */
const FLAG = { z: 0x8000_0000, m: 0x4000_0000 }
const EXTRA_VALUES = [0, 1, 1, 2]
/** A chord then strays from its arc by 15 cm for each kilometre of radius. */
const ARC_STEP_RAD = (2 * Math.PI) / 180

/** The shapes of one geometry in well-known binary. It throws a RangeError if that is cut short. */
export function wkbShapes(bytes: Uint8Array): Shape<Coordinates>[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let offset = 0
  let vertices = 0
  const advance = (size: number): number => (offset += size) - size

  function geometry(depth: number): Shape<Coordinates>[] {
    checkCount('collections inside one another', depth, MAX_NESTING)
    const isLittleEndian = view.getUint8(advance(1)) === 1
    const integer = (): number => view.getUint32(advance(4), isLittleEndian)
    const code = integer()
    const isoCode = code & ~(FLAG.z | FLAG.m)
    const values = 2 + EXTRA_VALUES[Math.floor(isoCode / 1000)] + (code & FLAG.z ? 1 : 0) + (code & FLAG.m ? 1 : 0)
    const vertex = (): Coordinates => {
      checkCount('vertices', ++vertices, MAX_VERTICES)
      const start = advance(8 * values)
      return [view.getFloat64(start, isLittleEndian), view.getFloat64(start + 8, isLittleEndian)]
    }
    const list = <T>(read: () => T): T[] => {
      const length = integer()
      if (length > bytes.length - offset) throw new RangeError()
      return Array.from({ length }, read)
    }
    const members = (): Shape<Coordinates>[] => list(() => geometry(depth + 1)).flat()
    const memberPaths = (): Coordinates[][] => members().flatMap(({ paths }) => paths)
    const curve = (): Coordinates[] => {
      const path = alongArcs(list(vertex))
      checkCount('vertices', (vertices += path.length), MAX_VERTICES)
      return path
    }

    switch (Number.isNaN(values) ? undefined : isoCode % 1000) {
      case TYPE.point:
        // An empty point is written as NaN.
        return [{ kind: 'point', paths: [[vertex()].filter(([x]) => !Number.isNaN(x))] }]
      case TYPE.line:
        return [{ kind: 'line', paths: [list(vertex)] }]
      case TYPE.arcs:
        return [{ kind: 'line', paths: [curve()] }]
      case TYPE.compoundCurve:
        return [{ kind: 'line', paths: [memberPaths().flat()] }]
      case TYPE.polygon:
        return [{ kind: 'polygon', paths: list(() => list(vertex)) }]
      case TYPE.curvePolygon:
        return [{ kind: 'polygon', paths: memberPaths() }]
      case TYPE.multiPoint:
        return [{ kind: 'point', paths: [memberPaths().flat()] }]
      case TYPE.multiLine:
      case TYPE.multiCurve:
        return [{ kind: 'line', paths: memberPaths() }]
      case TYPE.multiPolygon:
      case TYPE.multiSurface:
      case TYPE.collection:
        return members()
      default:
        throw new InputError(`Geometry type ${code} is not a point, line or polygon.`)
    }
  }

  return geometry(0).filter(({ paths }) => paths.some(({ length }) => length > 0))
}

/** Each arc is given by its start, a point on it, and its end, at which the next one starts. */
function alongArcs(points: Coordinates[]): Coordinates[] {
  const path = points.slice(0, 1)
  for (let end = 2; end < points.length; end += 2) {
    path.push(...withinArc(points[end - 2], points[end - 1], points[end]), points[end])
    checkCount('vertices', path.length, MAX_VERTICES)
  }
  return path
}

function withinArc([x, y]: Coordinates, through: Coordinates, end: Coordinates): Coordinates[] {
  const [bx, by, cx, cy] = [through[0] - x, through[1] - y, end[0] - x, end[1] - y]
  const [b2, c2, turn] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)]
  const isCircle = c2 === 0
  if (!isCircle && Math.abs(turn) < 1e-9 * c2) return [through]
  // The centre, from the start. A whole circle passes through the point opposite its start.
  const [ux, uy] = isCircle ? [bx / 2, by / 2] : [(cy * b2 - by * c2) / turn, (bx * c2 - cx * b2) / turn]
  const from = Math.atan2(-uy, -ux)
  const anticlockwise = (Math.atan2(cy - uy, cx - ux) - from + 2 * Math.PI) % (2 * Math.PI)
  const sweep = isCircle ? 2 * Math.PI : anticlockwise - (turn > 0 ? 0 : 2 * Math.PI)
  const [radius, steps] = [Math.hypot(ux, uy), Math.ceil(Math.abs(sweep) / ARC_STEP_RAD)]
  return Array.from({ length: steps - 1 }, (_, step) => {
    const angle = from + (sweep * (step + 1)) / steps
    return [x + ux + radius * Math.cos(angle), y + uy + radius * Math.sin(angle)]
  })
}
