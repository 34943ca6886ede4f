import { describe, expect, it } from 'vitest'
import { at, frame } from './testing/farm'
import { Coverage } from './coverage'

const CELLS = [
  { field: 0, a: at(0, 0), b: at(400, 0) },
  { field: 0, a: at(0, 30), b: at(10, 30) },
]
const left = (coverage, overlapM = 0) =>
  coverage
    .gaps(overlapM)
    .map(({ origin, cell }) => [origin, ...[cell.a, cell.b].map((end) => Math.round(frame.toLocal(end).x) || 0)])

function covering(...spans) {
  const coverage = new Coverage(CELLS, 20)
  for (const span of spans) coverage.add(span)
  return coverage
}

describe('coverage', () => {
  it('joins what was flown in pieces, in either direction', () => {
    const coverage = covering([0, 300, 400], [0, 0, 100])
    coverage.add(coverage.spanOf(0, at(150, 0), at(90, 0)))
    expect(left(coverage)).toEqual([
      [0, 150, 300],
      [1, 0, 10],
    ])
    expect(coverage.fraction).toBeCloseTo(250 / 410, 3)
  })

  it('overlaps what is left with what was flown, but not beyond the strip', () => {
    expect(left(covering([0, 100, 200], [1, 0, 10]), 20)).toEqual([
      [0, 0, 120],
      [0, 180, 400],
    ])
  })

  it('forgives a gap between two photos, but never a whole strip, however short', () => {
    expect(left(covering([0, 5, 200], [0, 215, 390]))).toEqual([[1, 0, 10]])
  })
})
