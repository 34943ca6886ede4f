import { common } from 'node-mavlink'
import type { LocalFrame } from '@shared/geo/local-frame'
import { distance, type Point } from '@shared/geo/point'
import { Region } from '@shared/geo/region'
import type { MissionItem } from '@shared/mission/mission'

const { MavCmd } = common

interface Zone {
  /** Whether the vehicle must stay inside it, rather than out of it. */
  includes: boolean
  contains(point: Point): boolean
}

export class Fence {
  private constructor(private readonly zones: readonly Zone[]) {}

  /** Undefined when the items do not make whole polygons and circles. */
  static read(items: readonly MissionItem[], frame: LocalFrame): Fence | undefined {
    const zones: Zone[] = []
    for (let index = 0; index < items.length; index++) {
      const { command, params } = items[index]
      if (command === MavCmd.NAV_FENCE_RETURN_POINT) continue
      if (command === MavCmd.NAV_FENCE_CIRCLE_INCLUSION || command === MavCmd.NAV_FENCE_CIRCLE_EXCLUSION) {
        const centre = frame.toLocal(items[index])
        const includes = command === MavCmd.NAV_FENCE_CIRCLE_INCLUSION
        zones.push({ includes, contains: (point) => distance(point, centre) <= params[0] })
        continue
      }
      const vertices = items.slice(index, index + params[0]).filter((vertex) => vertex.command === command)
      if (vertices.length < 3 || vertices.length !== params[0]) return undefined
      const region = new Region([vertices.map(frame.toLocal)])
      const includes = command === MavCmd.NAV_FENCE_POLYGON_VERTEX_INCLUSION
      zones.push({ includes, contains: (point) => region.contains(point) })
      index += vertices.length - 1
    }
    return new Fence(zones)
  }

  /** Without the zones that this point breaches. It is the same fence if there are none. */
  allowing(point: Point): Fence {
    const zones = this.zones.filter((zone) => zone.contains(point) === zone.includes)
    return zones.length === this.zones.length ? this : new Fence(zones)
  }

  allows(point: Point): boolean {
    return this.zones.every((zone) => zone.contains(point) === zone.includes)
  }
}
