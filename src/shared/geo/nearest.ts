import Flatbush from 'flatbush'
import type { Point } from './point'

/** Finds the `count` points nearest to a place, nearest first. */
export function indexPoints<T extends Point>(points: readonly T[]): (place: Point, count: number) => T[] {
  const index = new Flatbush(points.length)
  for (const { x, y } of points) index.add(x, y)
  index.finish()
  return ({ x, y }, count) => index.neighbors(x, y, count).map((found) => points[found])
}
