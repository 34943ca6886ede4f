import { InputError } from '@shared/errors'
import { destination, latLonSchema, type LatLon } from '@shared/geo/earth'
import type { MissionItem } from '@shared/mission/mission'
import { validate } from '@shared/validate'
import { COMMAND } from './commands'

export type FenceShape = { inclusion: boolean } & ({ ring: LatLon[] } | { centre: LatLon; radiusM: number })

const CIRCLE_CORNERS = 24
const INCLUSIONS: number[] = [COMMAND.NAV_FENCE_POLYGON_VERTEX_INCLUSION, COMMAND.NAV_FENCE_CIRCLE_INCLUSION]
const CIRCLES: number[] = [COMMAND.NAV_FENCE_CIRCLE_INCLUSION, COMMAND.NAV_FENCE_CIRCLE_EXCLUSION]

/** The polygons and circles among the items of a fence. */
export function fenceShapesOf(items: MissionItem[]): FenceShape[] {
  const shapes: FenceShape[] = []
  for (let index = 0; index < items.length; index++) {
    const { command, params } = items[index]
    const inclusion = INCLUSIONS.includes(command)
    if (CIRCLES.includes(command)) {
      if (!(params[0] > 0)) throw new InputError(`The fence circle at item ${index + 1} has no radius.`)
      shapes.push({ inclusion, centre: placeOf(items[index]), radiusM: params[0] })
    } else if (command !== COMMAND.NAV_FENCE_RETURN_POINT) {
      const ring = ringAt(items, index)
      shapes.push({ inclusion, ring })
      index += ring.length - 1
    }
  }
  return shapes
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
