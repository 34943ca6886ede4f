import { between, distance } from '@shared/geo/point'
import { FORMS, type ShapeKind } from '@shared/project/shapes'
import type { Pixel } from '../../globe/scene/globe'
import { inWindow, type Size } from '../../globe/viewpoint'

const CROWDED_PX = 12
const SHORTEST_SPLIT_PX = 44

export interface Handle {
  pixel: Pixel
  /** The vertex that it moves, or the number that the new vertex would have. */
  vertex: number
  inserts: boolean
}

/** Those in the window that have room: zooming in brings out the rest. The chosen vertex always has one. */
export function handlesOf(kind: ShapeKind, pixels: (Pixel | undefined)[], size: Size, chosen?: number): Handle[] {
  const { closed, mostVertices } = FORMS[kind]
  const handles: Handle[] = []
  let last: Pixel | undefined
  for (const [vertex, pixel] of pixels.entries()) {
    if (!pixel) continue
    if (inWindow(pixel, size) && (vertex === chosen || !last || distance(last, pixel) >= CROWDED_PX)) {
      handles.push({ pixel, vertex, inserts: false })
      last = pixel
    }
    const next = pixels[closed ? (vertex + 1) % pixels.length : vertex + 1]
    if (!next || pixels.length >= mostVertices || distance(pixel, next) < SHORTEST_SPLIT_PX) continue
    const middle = between(pixel, next, 0.5)
    if (inWindow(middle, size)) handles.push({ pixel: middle, vertex: vertex + 1, inserts: true })
  }
  return handles
}
