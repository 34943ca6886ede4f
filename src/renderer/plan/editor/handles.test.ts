import { expect, test } from 'vitest'
import { handlesOf } from './handles'

const size = { width: 500, height: 500 }
const corners = [
  { x: 0, y: 0 },
  { x: 100, y: 0 },
  { x: 100, y: 100 },
]
const inserts = (kind, pixels) =>
  handlesOf(kind, pixels, size)
    .filter((handle) => handle.inserts)
    .map(({ vertex }) => vertex)

test('a vertex can be inserted on every edge of a ring or a road, and never in a strip', () => {
  expect([inserts('field', corners), inserts('road', corners), inserts('strip', corners.slice(1))]).toEqual([
    [1, 2, 3],
    [1, 2],
    [],
  ])
})

test('a dense outline has only the handles that fit the window, and the chosen one', () => {
  const dense = Array.from({ length: 5000 }, (_, x) => ({ x, y: 9 }))
  const handles = handlesOf('road', dense, size, 13)
  expect(handles.length).toBeLessThan(50)
  expect(handles.map(({ vertex }) => vertex)).toContain(13)
})
