import { ahead, between, distance, nearestOnSegment, type Point } from '../../geo/point'
import { Random } from '../../random'
import type { Cell, Instance } from '../instance'

type Parameters = Omit<Instance, 'cells'>

/** The paper's parameters for its timing runs; it does not give the range. */
export const PAPER: Parameters = {
  range: 50,
  levels: 20,
  fixedWingRatio: 3,
  turnRadius: 1,
  takeoffTime: 100,
  landingTime: 100,
  rechargeTimePerLevel: 2,
  ugvSpeed: 0.2,
  multirotorSpeed: 1,
  fixedWingSpeed: 1,
}

const SURVEY_VTOL: Parameters = {
  range: 6000,
  levels: 100,
  fixedWingRatio: 3,
  turnRadius: 40,
  takeoffTime: 30,
  landingTime: 60,
  rechargeTimePerLevel: 18,
  ugvSpeed: 2,
  multirotorSpeed: 10,
  fixedWingSpeed: 18,
}

interface Field {
  readonly corner: Point
  readonly heading: number
  readonly strips: number
  readonly spacingM: number
  /** The strips' lengths run evenly from the first to the last. */
  readonly lengthsM: readonly [number, number]
  readonly ugvAtB?: boolean
}

export function stripsOf({ corner, heading, strips, spacingM, lengthsM, ugvAtB = true }: Field): Cell[] {
  return Array.from({ length: strips }, (_, strip) => {
    const a = ahead(corner, heading + Math.PI / 2, strip * spacingM)
    const lengthM = lengthsM[0] + ((lengthsM[1] - lengthsM[0]) * strip) / strips
    return { a, b: ahead(a, heading, lengthM), ugvAtA: true, ugvAtB }
  })
}

/** The paper's random set-up: cells of up to 10 m that do not cross, in a 100 m square that grows beyond 50 cells. */
export function scatter(count: number, seed: number, changes: Partial<Parameters> = {}): Instance {
  const random = new Random(seed)
  const sideM = 100 * Math.sqrt(Math.max(1, count / 50))
  const cells: Cell[] = []
  while (cells.length < count) {
    const a = { x: random.between(0, sideM), y: random.between(0, sideM) }
    const b = ahead(a, random.between(0, 2 * Math.PI), random.between(2, 10))
    if (!cells.some((cell) => comesNear(cell, a, b))) cells.push({ a, b, ugvAtA: true, ugvAtB: true })
  }
  return { ...PAPER, ...changes, cells }
}

function comesNear(cell: Cell, a: Point, b: Point): boolean {
  if (distance(cell.a, a) > 21) return false
  const samples = Array.from({ length: 21 }, (_, step) => between(a, b, step / 20))
  return samples.some((point) => distance(point, nearestOnSegment(point, cell.a, cell.b)) < 0.3)
}

/** Tapering fields on a loose grid, half of them with a road along one side only. */
export function farms(count: number, seed: number, changes: Partial<Parameters> = {}): Instance {
  const random = new Random(seed)
  const columns = Math.ceil(Math.sqrt(count / 22))
  const cells: Cell[] = []
  for (let field = 0; cells.length < count; field++) {
    const lengthM = random.between(250, 700)
    const strips = stripsOf({
      corner: { x: 1300 * (field % columns), y: 1300 * Math.floor(field / columns) },
      heading: random.between(0, Math.PI / 2),
      strips: Math.min(count - cells.length, 12 + random.below(20)),
      spacingM: 25,
      lengthsM: [lengthM, lengthM * random.between(0.6, 1.2)],
      ugvAtB: random.below(2) === 0,
    })
    cells.push(...strips)
  }
  return { ...SURVEY_VTOL, ...changes, cells }
}

/** Like the paper's four fields, and with its parameters. */
export function fourFields(count: number, seed: number, changes: Partial<Parameters> = {}): Instance {
  const random = new Random(seed)
  const cells = [0, 1, 2, 3].flatMap((field) => {
    const lengthM = random.between(200, 550)
    return stripsOf({
      corner: { x: 750 * (field % 2) + random.between(0, 100), y: 750 * (field >> 1) },
      heading: random.between(0, Math.PI / 2),
      strips: Math.floor((count + field) / 4),
      spacingM: random.between(10, 16),
      lengthsM: [lengthM, lengthM * random.between(0.2, 1.1)],
    })
  })
  return { ...PAPER, range: 1800, turnRadius: 3, takeoffTime: 5, landingTime: 45, ...changes, cells }
}

/** The text of an instance's file. */
export function instanceText({ cells, ...parameters }: Instance): string {
  const written = cells.map(({ a, b, ...sites }) => ({ a: [a.x, a.y], b: [b.x, b.y], ...sites }))
  return JSON.stringify({ ...parameters, cells: written })
}

/** A small instance with every parameter drawn at random, edge values included. It may be infeasible. */
export function oddInstance(count: number, seed: number): Instance {
  const random = new Random(seed)
  const oneOf = (...values: number[]): number => values[random.below(values.length)]
  const roadShare = oneOf(1, 1, 0.7, 0.3)
  const point = (): Point => ({ x: 2 * random.below(15), y: 2 * random.below(15) })
  return {
    cells: Array.from({ length: count }, () => ({
      a: point(),
      b: point(),
      ugvAtA: random.next() < roadShare,
      ugvAtB: random.next() < roadShare,
    })),
    range: oneOf(15, 25, 40, 60, 150),
    levels: oneOf(1, 3, 7, 12, 20),
    fixedWingRatio: oneOf(0.5, 1, 2, 3),
    turnRadius: oneOf(0, 1, 3, 8),
    takeoffTime: oneOf(0, 2, 20),
    landingTime: oneOf(0, 3),
    rechargeTimePerLevel: oneOf(0, 0.3, 2, 7),
    ugvSpeed: oneOf(0.2, 1, 4),
    multirotorSpeed: oneOf(1, 2),
    fixedWingSpeed: oneOf(0.7, 1, 3),
  }
}
