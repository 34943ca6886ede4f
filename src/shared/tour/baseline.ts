import { distance } from '../geo/point'
import { edgesOf, edgeTime, flyEdge, type Edge, type EdgeName } from './model/edges'
import type { LevelModel } from './model/level-model'
import { exitOf, NO_PASS } from './pass'
import { flyOrder, type Tour } from './tour'

/** In order of preference. Where the UGV can reach every site and no hop is too long, the first three do. */
const BASELINE_EDGES: readonly EdgeName[] = ['M', 'M-M', 'M-MDU', 'M-DUM', 'M-DUMDU', 'M-DTU']

/** The cells as given: the first from `a`, and each of the others from its nearer end. */
export function baselineOrder({ instance: { cells } }: LevelModel): Int32Array {
  const order = new Int32Array(cells.length)
  for (let cell = 1; cell < cells.length; cell++) {
    const exit = exitOf(cells, order[cell - 1])
    order[cell] = 2 * cell + (distance(exit, cells[cell].b) < distance(exit, cells[cell].a) ? 1 : 0)
  }
  return order
}

/** The paper's baseline: a multirotor that lands as late as it can and charges to full. Null if it would run dry. */
export function baselineTour(model: LevelModel): Tour | null {
  const order = baselineOrder(model)
  const needed = neededLevels(model, order)
  return flyOrder(model, order, (edges, level, position) => {
    for (const edge of allowed(edges)) {
      if (edgeTime(model, edge, level, needed[position + 1]) === Infinity) continue
      return flyEdge(model, edge, level, edge.drains.length === 1 ? 0 : model.levels - (edge.drains.at(-1) ?? 0))
    }
    return null
  })
}

function allowed(edges: Edge[]): Edge[] {
  return BASELINE_EDGES.flatMap((name) => edges.filter((edge) => edge.name === name))
}

/** The level wanted at each entry: enough for the whole edge where the UGV can be met, and elsewhere the least that will do. */
function neededLevels(model: LevelModel, order: Int32Array): number[] {
  const needed = new Array<number>(order.length + 1).fill(0)
  for (let position = order.length - 1; position >= 0; position--) {
    const wanted = needed[position + 1]
    const edges = allowed(edgesOf(model, model.leg(order[position], order[position + 1] ?? NO_PASS)))
    const usable = edges.filter((edge) => edgeTime(model, edge, model.levels, wanted) < Infinity)
    const unbroken = usable.filter(({ name }) => !name.includes('-D'))
    const choices = unbroken.length > 0 && model.ugvAtEntry(order[position]) ? unbroken : usable
    needed[position] = Math.min(...choices.map(({ drains }) => drains[0] + (drains.length === 1 ? wanted : 0)))
  }
  return needed
}
