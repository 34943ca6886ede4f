import { InputError } from '../../errors'
import type { LevelModel } from '../model/level-model'
import { cellOf } from '../pass'
import { depotOf, passOfVertex } from './graph'

/** GLNS's output file or screen summary, a TSPLIB tour file as GLKH writes, and a bare list of vertices. */
const LAYOUTS = [
  /^[ \t]*Tour(?: Ordering)?[ \t]*:[ \t]*\[([\d\s,]*)\]/m,
  /^[ \t]*TOUR_SECTION\b:?([\d\s]*)(?:-1|EOF|$(?!\s))/m,
  /^\s*\[([\d\s,]+)\]\s*$/,
  /^([\d\s,]+)$/,
]

/** The order of passes in a GTSP solver's closed tour of the written graph, cut open at the depot. */
export function readGtspOrder(model: LevelModel, text: string): Int32Array {
  const list = LAYOUTS.map((layout) => layout.exec(text)?.[1]).find((found) => found !== undefined)
  if (list === undefined)
    throw new InputError('No tour found: expected "Tour : [...]", a TOUR_SECTION or a list of vertices.')
  const vertices = (list.match(/\d+/g) ?? []).map(Number)
  const depot = depotOf(model)
  const mismatch = (what: string): InputError => new InputError(`${what}. Is it a tour of this instance's graph?`)
  const stranger = vertices.find((vertex) => vertex < 1 || vertex > depot)
  if (stranger !== undefined) throw mismatch(`The tour names vertex ${stranger}, but they run from 1 to ${depot}`)
  if (vertices.length !== model.cellCount + 1) {
    throw mismatch(
      `The tour has ${vertices.length} vertices, where the cells and the depot make ${model.cellCount + 1}`,
    )
  }
  const cut = vertices.indexOf(depot)
  if (cut < 0) throw mismatch(`The tour misses the depot, vertex ${depot}`)
  const order = Int32Array.from([...vertices.slice(cut + 1), ...vertices.slice(0, cut)], (vertex) =>
    passOfVertex(model, vertex),
  )
  const visited = new Set(order.map(cellOf))
  const missed = model.instance.cells.findIndex((_, cell) => !visited.has(cell))
  if (missed >= 0) throw mismatch(`The tour misses cell ${missed}`)
  return order
}
