import { remember } from '../../collections'
import { between, distance, headingOf } from '../../geo/point'
import { cellOf, entryOf, exitOf } from '../../tour/pass'
import type { Cell } from '../cells'
import type { Cost } from '../flight/aircraft'
import type { Anchor, FlownLeg, Legs } from '../flight/legs'
import type { FlightMode } from '../plan'

/** A strip may be left at about this many places in a battery's range, within these spacings. */
const GATES_PER_BATTERY = 80
const GATE_SPACING_M = { least: 15, most: 250 }

/** A place on a pass where a sortie may join or leave it, with the cost of the pass up to there. */
export interface Gate extends Anchor, Cost {
  readonly heading: number
  /** Which segment of the pass it lies on. */
  readonly segment: number
}

/** The part of a pass between two gates. Its start is set back by the overlap, for a sortie that resumes there. */
export interface Piece {
  pass: Pass
  start: Gate
  end: Gate
}

export interface Pass {
  /** The cell and its direction, as in an order. */
  id: number
  cell: number
  leg: FlownLeg
  entry: Gate
  exit: Gate
  pieces: Piece[]
}

/** Every way to fly each cell, made when first asked for. */
export class Passes {
  private readonly made = new Map<number, Pass[]>()

  constructor(
    readonly cells: readonly Cell[],
    private readonly legs: Legs,
    private readonly overlapM: number,
  ) {}

  /** One for each mode in which the pass can be flown. */
  of(id: number): Pass[] {
    return remember(this.made, id, () => this.legs.aircraft.modes.flatMap((mode) => this.make(id, mode) ?? []))
  }

  private make(id: number, mode: FlightMode): Pass | undefined {
    const { cells, legs } = this
    const [from, to] = [entryOf(cells, id), exitOf(cells, id)]
    const heading = headingOf(from, to)
    const leg = legs.pass(legs.anchor(from, mode, heading), legs.anchor(to, mode, heading))
    if (!leg) return undefined

    const lengthM = distance(from, to)
    const { least, most } = GATE_SPACING_M
    const count = Math.ceil(lengthM / Math.min(most, Math.max(least, legs.aircraft.rangeM(mode) / GATES_PER_BATTERY)))
    const gate = (alongM: number): Gate => gateAt(leg, heading, Math.max(0, alongM))
    const pass: Pass = { id, cell: cellOf(id), leg, entry: gate(0), exit: gate(lengthM), pieces: [] }
    pass.pieces = Array.from({ length: count }, (_, index) => ({
      pass,
      start: index === 0 ? pass.entry : gate((index * lengthM) / count - this.overlapM),
      end: index === count - 1 ? pass.exit : gate(((index + 1) * lengthM) / count),
    }))
    return pass
  }
}

function gateAt({ points, mode }: FlownLeg, heading: number, alongM: number): Gate {
  let segment = 0
  while (segment < points.length - 2 && distance(points[0], points[segment + 1]) <= alongM) segment++
  const [from, to] = [points[segment], points[segment + 1]]
  const fraction = Math.min(1, (alongM - distance(points[0], from)) / distance(from, to))
  const mix = (key: 'z' | 'timeS' | 'wh'): number => from[key] + fraction * (to[key] - from[key])
  const { x, y } = between(from, to, fraction)
  return { x, y, z: mix('z'), heading, mode, timeS: mix('timeS'), wh: mix('wh'), segment }
}

/** The part of a pass between two of its gates. */
export function partOf({ leg }: Pass, start: Gate, end: Gate): FlownLeg {
  const points = [start, ...leg.points.slice(start.segment + 1, end.segment + 1), end].map(
    ({ x, y, z, timeS, wh }) => ({ x, y, z, timeS: timeS - start.timeS, wh: wh - start.wh }),
  )
  return { ...leg, points, timeS: end.timeS - start.timeS, wh: end.wh - start.wh }
}
