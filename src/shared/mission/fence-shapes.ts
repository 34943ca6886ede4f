import { InputError } from '../errors'
import { courseBetween, destination, latLonSchema, type LatLon } from '../geo/earth'
import { LocalFrame } from '../geo/local-frame'
import { encloses } from '../geo/polygon'
import { validate } from '../validate'
import { MAV_CMD } from './mavlink'
import type { MissionItem } from './mission'

export type FenceShape = { inclusion: boolean } & ({ ring: LatLon[] } | { centre: LatLon; radiusM: number })

const CIRCLE_CORNERS = 24
const INCLUSIONS: number[] = [MAV_CMD.NAV_FENCE_POLYGON_VERTEX_INCLUSION, MAV_CMD.NAV_FENCE_CIRCLE_INCLUSION]
const CIRCLES: number[] = [MAV_CMD.NAV_FENCE_CIRCLE_INCLUSION, MAV_CMD.NAV_FENCE_CIRCLE_EXCLUSION]

/** The polygons and circles among the items of a fence. */
export function fenceShapesOf(items: MissionItem[]): FenceShape[] {
  const shapes: FenceShape[] = []
  for (let index = 0; index < items.length; index++) {
    const { command, params } = items[index]
    const inclusion = INCLUSIONS.includes(command)
    if (CIRCLES.includes(command)) {
      if (!(params[0] > 0)) throw new InputError(`The fence circle at item ${index + 1} has no radius.`)
      shapes.push({ inclusion, centre: placeOf(items[index]), radiusM: params[0] })
    } else if (command !== MAV_CMD.NAV_FENCE_RETURN_POINT) {
      const ring = ringAt(items, index)
      shapes.push({ inclusion, ring })
      index += ring.length - 1
    }
  }
  return shapes
}

/** Whether a place is inside every inclusion and outside every exclusion. */
export function allows(shapes: FenceShape[], place: LatLon): boolean {
  return shapes.every((shape) => contains(shape, place) === shape.inclusion)
}

function contains(shape: FenceShape, place: LatLon): boolean {
  if ('centre' in shape) return courseBetween(shape.centre, place).distanceM < shape.radiusM
  const { toLocal } = new LocalFrame(shape.ring[0])
  return encloses(shape.ring.map(toLocal), toLocal(place))
}

/** A circle errs on the safe side: its ring lies inside a keep-in fence, and round an exclusion. */
export function ringOf(shape: FenceShape): LatLon[] {
  if ('ring' in shape) return shape.ring
  const distanceM = shape.radiusM / (shape.inclusion ? 1 : Math.cos(Math.PI / CIRCLE_CORNERS))
  return Array.from({ length: CIRCLE_CORNERS }, (_, corner) =>
    destination(shape.centre, { distanceM, bearingDeg: (360 * corner) / CIRCLE_CORNERS }),
  )
}

/** Each vertex gives the size of its polygon, and nothing else parts one polygon from the next. */
function ringAt(items: MissionItem[], start: number): LatLon[] {
  const { command, params } = items[start]
  const vertices = items.slice(start, start + params[0]).filter((vertex) => vertex.command === command)
  if (vertices.length < 3 || vertices.length !== params[0]) {
    throw new InputError(`The fence polygon that begins at item ${start + 1} is incomplete.`)
  }
  return vertices.map(placeOf)
}

function placeOf(item: MissionItem): LatLon {
  return validate(latLonSchema, item, 'A point of the fence is not on the Earth')
}
