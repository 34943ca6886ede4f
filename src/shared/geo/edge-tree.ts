import type { Point } from './point'
import { boxOf, edgesOf, type Box, type Ring, type Segment } from './polygon'

const EDGES_PER_RUN = 8
/** Keeps rounding from hiding an edge that lies along the side of its box. */
const HAIR_M = 1e-6

/** Successive edges of one ring. */
interface Run {
  ring: Ring
  edges: Segment[]
}

interface Node extends Box {
  /** The west side of the rings that its edges belong to. */
  ringsMinX: number
  run?: Run
  halves?: [Node, Node]
}

/** Finds the edges that a segment may meet. A search by its bounding box would find most of a site for a long diagonal. */
export class EdgeTree {
  private readonly root?: Node

  constructor(rings: readonly Ring[]) {
    const leaves = rings.flatMap(leavesOf)
    if (leaves.length > 0) this.root = branch(leaves)
  }

  /** The first run that passes the test, among those that come within `reachM` of the segment and a few more. */
  find(from: Point, to: Point, test: (run: Run) => boolean, reachM = HAIR_M): Run | undefined {
    const x = (from.x + to.x) / 2
    const y = (from.y + to.y) / 2
    const dx = to.x - x
    const dy = to.y - y
    const spanX = Math.abs(dx)
    const spanY = Math.abs(dy)
    const pending = this.root ? [this.root] : []
    for (let node = pending.pop(); node; node = pending.pop()) {
      const halfX = (node.maxX - node.minX) / 2
      const halfY = (node.maxY - node.minY) / 2
      const offX = node.minX + halfX - x
      const offY = node.minY + halfY - y
      if (Math.abs(offX) > halfX + spanX + reachM || Math.abs(offY) > halfY + spanY + reachM) continue
      if (Math.abs(offX * dy - offY * dx) > (halfX + reachM) * spanY + (halfY + reachM) * spanX) continue
      if (node.halves) pending.push(node.halves[0], node.halves[1])
      else if (node.run && test(node.run)) return node.run
    }
    return undefined
  }

  /** Calls `visit` with each edge of those runs. */
  forEach(from: Point, to: Point, visit: (edge: Segment) => void): void {
    this.find(from, to, ({ edges }) => {
      for (const edge of edges) visit(edge)
      return false
    })
  }

  /** Whether a ray eastwards from the point crosses the rings an odd number of times. */
  encloses(point: Point): boolean {
    return this.root !== undefined && isOdd(this.root, point.x, point.y)
  }
}

function isOdd(node: Node, x: number, y: number): boolean {
  // A ring that lies wholly to the east is left as often as it is entered.
  if (y < node.minY || y > node.maxY || x > node.maxX || x < node.ringsMinX) return false
  if (node.halves) return isOdd(node.halves[0], x, y) !== isOdd(node.halves[1], x, y)
  let odd = false
  for (const edge of node.run?.edges ?? []) {
    const from = edge[0]
    const to = edge[1]
    if (from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) odd = !odd
  }
  return odd
}

function leavesOf(ring: Ring): Node[] {
  const edges = edgesOf(ring)
  const ringsMinX = boxOf(ring).minX
  return Array.from({ length: Math.ceil(ring.length / EDGES_PER_RUN) }, (_, index) => {
    const run = { ring, edges: edges.slice(index * EDGES_PER_RUN, (index + 1) * EDGES_PER_RUN) }
    const { minX, minY, maxX, maxY } = boxOf([run.edges[0][0], ...run.edges.map((edge) => edge[1])])
    return { minX, minY, maxX, maxY, ringsMinX, run, halves: undefined }
  })
}

/** Halves the leaves across the way that they spread furthest. */
function branch(leaves: Node[]): Node {
  if (leaves.length === 1) return leaves[0]
  const spread = boxOf(leaves.map(({ minX, minY }) => ({ x: minX, y: minY })))
  const isWide = spread.maxX - spread.minX > spread.maxY - spread.minY
  leaves.sort(isWide ? (a, b) => a.minX - b.minX : (a, b) => a.minY - b.minY)
  const middle = leaves.length >> 1
  const [a, b] = [branch(leaves.slice(0, middle)), branch(leaves.slice(middle))]
  return {
    minX: spread.minX,
    minY: spread.minY,
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
    ringsMinX: Math.min(a.ringsMinX, b.ringsMinX),
    run: undefined,
    halves: [a, b],
  }
}
