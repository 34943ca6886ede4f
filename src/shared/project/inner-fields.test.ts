import { expect, it } from 'vitest'
import { LocalFrame } from '../geo/local-frame'
import { innerFields, withInnerFieldsAsHoles } from './inner-fields'
import { newProject } from './project'
import { areaM2 } from './site'

const { toLatLon } = new LocalFrame({ lat: 47, lon: 9 })
const ring = (x, y, width, height) =>
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([east, north]) => toLatLon({ x: x + east * width, y: y + north * height }))
const field = (name, box, ...holes) => ({
  name,
  outline: ring(...box),
  holes: holes.map((hole) => ({ outline: ring(...hole), noFly: false })),
})
const HOME = field('Home', [0, 0, 400, 300])
const asHoles = (...fields) =>
  withInnerFieldsAsHoles(newProject('', fields).site).fields.map((each) => [each.name, Math.round(areaM2(each))])

it('makes holes of a pond and of a yard on the edge, whichever comes first', () => {
  expect(asHoles(field('Pond', [100, 100, 50, 40]), HOME, field('Yard', [0, 0, 30, 10]))).toEqual([['Home', 117_700]])
})

it('makes holes of a yard and the barn beside it', () => {
  expect(asHoles(HOME, field('Yard', [100, 100, 50, 40]), field('Barn', [150, 100, 10, 20]))).toEqual([
    ['Home', 117_800],
  ])
})

it('keeps an island as a field', () => {
  const [pond, island] = [
    [100, 100, 100, 100],
    [140, 140, 10, 10],
  ]
  expect(asHoles(HOME, field('Pond', pond), field('Island', island))).toEqual([
    ['Home', 110_000],
    ['Island', 100],
  ])
  expect(asHoles(HOME, field('Pond', pond, island))).toEqual([
    ['Home', 110_000],
    ['Island 1 in Pond', 100],
  ])
})

it.each([
  ['a copy', [HOME, { ...HOME }]],
  ['a neighbour that overlaps', [HOME, field('Next', [390, 10, 50, 50])]],
  ['a field in a hole', [field('Home', [0, 0, 400, 300], [50, 50, 100, 100]), field('Isle', [60, 60, 20, 20])]],
  [
    'a field that fills a hole',
    [field('Home', [0, 0, 400, 300], [50, 50, 100, 100]), field('Isle', [50, 50, 100, 100])],
  ],
])('does not take %s for an inner field', (_, fields) => {
  expect(innerFields(fields)).toEqual([])
})

it.each([
  ['that touch', Array.from({ length: 3 }, (_, index) => [10, 10 + 6 * index, 380, 6])],
  ['that are many', Array.from({ length: 25 }, (_, index) => [10, 10 + 10 * index, 380, 2])],
  [
    'that fill most of the field',
    [
      [5, 5, 190, 290],
      [205, 5, 190, 290],
    ],
  ],
])('makes no holes of polygons %s', (_, boxes) => {
  const fields = [HOME, ...boxes.map((box) => field('Swath', box))]
  expect(innerFields(fields)).toEqual([{ outer: 0, inner: boxes.map((_, index) => index + 1), mayBeHoles: false }])
  expect(asHoles(...fields)).toHaveLength(fields.length)
})
