/** Borůvka's minimum spanning forest of a fixed graph whose weights keep changing. It allocates only when built. */
export class SpanningForest {
  /** The arcs of the forest last found. */
  readonly arcs: Int32Array
  private readonly parent: Int32Array
  private readonly lightest: Int32Array
  private readonly open: Int32Array

  constructor(
    nodeCount: number,
    private readonly tails: Int32Array,
    private readonly heads: Int32Array,
  ) {
    this.arcs = new Int32Array(nodeCount - 1)
    this.parent = new Int32Array(nodeCount)
    this.lightest = new Int32Array(nodeCount)
    this.open = new Int32Array(tails.length)
  }

  /** Fills `arcs` and returns how many there are. Arcs count as undirected, and the earlier wins a tie. */
  find(weights: Float64Array): number {
    const { parent, lightest, open, tails, heads } = this
    for (let node = 0; node < parent.length; node++) parent[node] = node
    for (let arc = 0; arc < open.length; arc++) open[arc] = arc
    let found = 0
    for (let openCount = open.length; openCount > 0 && found < this.arcs.length;) {
      lightest.fill(-1)
      let stillOpen = 0
      for (let index = 0; index < openCount; index++) {
        const arc = open[index]
        const one = parent[tails[arc]]
        const other = parent[heads[arc]]
        if (one === other) continue
        open[stillOpen++] = arc
        if (lightest[one] < 0 || weights[arc] < weights[lightest[one]]) lightest[one] = arc
        if (lightest[other] < 0 || weights[arc] < weights[lightest[other]]) lightest[other] = arc
      }
      openCount = stillOpen
      for (const arc of lightest) {
        if (arc < 0 || this.root(tails[arc]) === this.root(heads[arc])) continue
        parent[this.root(tails[arc])] = this.root(heads[arc])
        this.arcs[found++] = arc
      }
      for (let node = 0; node < parent.length; node++) parent[node] = this.root(node)
    }
    return found
  }

  private root(start: number): number {
    const { parent } = this
    let node = start
    while (parent[node] !== node) node = parent[node] = parent[parent[node]]
    return node
  }
}
