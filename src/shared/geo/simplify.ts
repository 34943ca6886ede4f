import { distance, nearestOnSegment, type Point } from './point'

/** The path with the vertices dropped that move it by less than the tolerance (Douglas and Peucker). */
export function simplify(path: readonly Point[], toleranceM: number): Point[] {
  const kept = new Set([0, path.length - 1])
  const spans = [[0, path.length - 1]]
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span
    let farthest = -1
    let farthestM = toleranceM
    for (let index = first + 1; index < last; index++) {
      const offM = distance(path[index], nearestOnSegment(path[index], path[first], path[last]))
      if (offM > farthestM) [farthest, farthestM] = [index, offM]
    }
    if (farthest < 0) continue
    kept.add(farthest)
    spans.push([first, farthest], [farthest, last])
  }
  return path.filter((_, index) => kept.has(index))
}
