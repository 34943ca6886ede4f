import FlatQueue from 'flatqueue'
import { between, distance, type Point } from './point'
import { side } from './polygon'

/** A sharper corner would lie far out from what the path goes round. */
const SHARPEST_TURN = (5 * Math.PI) / 9

/** The start of a segment, in a path that is linked both ways. */
interface Vertex {
  at: Point
  previous?: Vertex
  next?: Vertex
}

/** The path with its short inner segments gone, shortest first: their neighbours are drawn on until they meet. */
export function mitre(path: readonly Point[], shortM: number, isClear: (path: Point[]) => boolean): Point[] {
  if (path.length <= 3) return [...path]
  // There is usually room, and then one look at the result spares one at every step.
  const unchecked = mitreWhere(path, shortM, () => true)
  return isClear(unchecked) ? unchecked : mitreWhere(path, shortM, isClear)
}

function mitreWhere(path: readonly Point[], shortM: number, isClear: (path: Point[]) => boolean): Point[] {
  const vertices = path.map((at): Vertex => ({ at, previous: undefined, next: undefined }))
  const queue = new FlatQueue<Vertex>()
  const offer = (vertex?: Vertex): void => {
    const lengthM = vertex?.next ? distance(vertex.at, vertex.next.at) : Infinity
    if (vertex && lengthM < shortM) queue.push(vertex, lengthM)
  }
  vertices.forEach((vertex, index) => {
    if (index > 0) vertex.previous = vertices[index - 1]
    vertex.next = vertices.at(index + 1)
    offer(vertex)
  })

  for (let first = queue.peek(); first; first = queue.peek()) {
    const queuedM = queue.peekValue()
    queue.pop()
    const { previous: before, next: second } = first
    const after = second?.next
    if (!before || !after || distance(first.at, second.at) !== queuedM) continue
    const corner = meeting(before.at, first.at, second.at, after.at)
    if (!corner || !isClear([first.at, corner, second.at])) continue
    first.at = corner
    first.next = after
    after.previous = first
    second.next = undefined
    offer(before)
    offer(first)
  }
  const points = []
  for (let vertex: Vertex | undefined = vertices[0]; vertex; vertex = vertex.next) points.push(vertex.at)
  return points
}

/** Where the line through the first two points meets that through the last two, if both bends are to one side. */
function meeting(before: Point, first: Point, second: Point, after: Point): Point | undefined {
  const bend = side(before, first, second)
  if (bend * side(first, second, after) <= 0) return undefined
  const offset = side(second, after, before)
  const closing = offset - side(second, after, first)
  const along = (first.x - before.x) * (after.x - second.x) + (first.y - before.y) * (after.y - second.y)
  const cosine = along / (distance(before, first) * distance(second, after))
  if (bend * closing <= 0 || cosine < Math.cos(SHARPEST_TURN)) return undefined
  return between(before, first, offset / closing)
}
