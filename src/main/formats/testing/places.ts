import type { LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { distance, nearestOnSegment } from '@shared/geo/point'
import { edgesOf } from '@shared/geo/polygon'
import { Region } from '@shared/geo/region'
import type { Area } from '@shared/project/site'

const frame = new LocalFrame({ lat: 47, lon: 9 })

/** Metres east and north of 47° N, 9° E. */
export type Metres = readonly [number, number]

function placeAt([x, y]: Metres): LatLon {
  return frame.toLatLon({ x, y })
}

export function lonLat(point: Metres): number[] {
  const { lat, lon } = placeAt(point)
  return [lon, lat]
}

/** Open, and anticlockwise from the south-west. */
export function rectangle(x: number, y: number, width: number, height: number): Metres[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]
}

export function closed(ring: Metres[]): Metres[] {
  return [...ring, ring[0]]
}

/** From the point to the area's edge: negative inside. */
export function distanceToM({ outline, holes }: Area, [x, y]: Metres): number {
  const rings = [outline, ...holes.map((hole) => hole.outline)].map((ring) => ring.map(frame.toLocal))
  const gaps = rings.flatMap(edgesOf).map((edge) => distance({ x, y }, nearestOnSegment({ x, y }, ...edge)))
  return Math.min(...gaps) * (new Region(rings).contains({ x, y }) ? -1 : 1)
}
