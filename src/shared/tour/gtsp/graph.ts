import { InputError } from '../../errors'
import { edgesOf, edgeTime, type Edge } from '../model/edges'
import type { LevelModel } from '../model/level-model'
import { cellOf, NO_PASS } from '../pass'

const MOST_VERTICES = 10_000
/** The weight of an arc that does not exist. GLKH misreads weights above about 53 million. */
export const NO_ARC = 50_000_000
const FINEST_SCALE = 1e4

/** Vertices count from 1: each pass has one for every level from 1 up, and the depot comes last. */
export function depotOf({ cellCount, levels }: LevelModel): number {
  return 2 * cellCount * levels + 1
}

export function passOfVertex({ levels }: LevelModel, vertex: number): number {
  return Math.floor((vertex - 1) / levels)
}

/** Weights for each second: the finest power of ten at which any tour weighs less than one missing arc. */
export function weightScale(model: LevelModel): number {
  const finest = (NO_ARC - model.cellCount) / (model.cellCount * model.longestEdgeS())
  return Math.min(FINEST_SCALE, 10 ** Math.floor(Math.log10(finest)))
}

/** The paper's graph as the lines of a GTSPLIB file, made one by one since the matrix can be very large. */
export function gtspLines(model: LevelModel, name: string): Iterable<string> {
  const vertices = depotOf(model) - 1
  if (vertices > MOST_VERTICES) {
    throw new InputError(
      `The graph would have ${vertices} vertices (2 × cells × levels), and the limit is ${MOST_VERTICES}.`,
    )
  }
  return allLines(model, name.replace(/\W/g, '_') || 'instance')
}

function* allLines(model: LevelModel, name: string): Generator<string> {
  const depot = depotOf(model)
  const perCell = 2 * model.levels
  yield `NAME : ${name}`
  yield 'TYPE : AGTSP'
  yield `COMMENT : ${weightScale(model)} units to the second`
  yield `DIMENSION : ${depot}`
  yield `GTSP_SETS : ${model.cellCount + 1}`
  yield 'EDGE_WEIGHT_TYPE : EXPLICIT'
  yield 'EDGE_WEIGHT_FORMAT : FULL_MATRIX'
  yield 'EDGE_WEIGHT_SECTION'
  for (let pass = 0; pass < 2 * model.cellCount; pass++) yield* rowsOf(model, pass)
  yield `${'0 '.repeat(depot - 1)}${NO_ARC}`
  yield 'GTSP_SET_SECTION'
  for (let cell = 0; cell < model.cellCount; cell++) {
    yield [cell + 1, ...Array.from({ length: perCell }, (_, index) => cell * perCell + index + 1), -1].join(' ')
  }
  yield `${model.cellCount + 1} ${depot} -1`
  yield 'EOF'
}

function* rowsOf(model: LevelModel, from: number): Generator<string> {
  const scale = weightScale(model)
  const onward = Array.from({ length: 2 * model.cellCount }, (_, to) =>
    cellOf(to) === cellOf(from) ? [] : edgesOf(model, model.leg(from, to)),
  )
  const last = edgesOf(model, model.leg(from, NO_PASS))
  const weight = (edges: Edge[], level: number, wanted: number): number => {
    let least = Infinity
    for (const edge of edges) least = Math.min(least, edgeTime(model, edge, level, wanted))
    return Math.min(NO_ARC, Math.round(least * scale))
  }
  for (let level = 1; level <= model.levels; level++) {
    const row: number[] = []
    for (const edges of onward)
      for (let wanted = 1; wanted <= model.levels; wanted++) row.push(weight(edges, level, wanted))
    row.push(weight(last, level, 0))
    yield row.join(' ')
  }
}
