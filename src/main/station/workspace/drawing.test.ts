import { expect, it } from 'vitest'
import { LocalFrame } from '@shared/geo/local-frame'
import { newProject } from '@shared/project/project'
import { shapesOf, verticesOf } from '@shared/project/shapes'
import { areaM2, siteSchema } from '@shared/project/site'
import { drawn, removed, reshaped } from './drawing'

const frame = new LocalFrame({ lat: -17, lon: 179.999 })
const at = (x, y) => frame.toLatLon({ x, y })
const square = (x, y, size) => [at(x, y), at(x + size, y), at(x + size, y + size), at(x, y + size)]
const { site: empty } = newProject('Farm', [])
const twoFields = drawn(drawn(empty, 'field', square(0, 0, 200)), 'field', square(300, 0, 200))
const holed = drawn(twoFields, 'hole', square(350, 50, 50))

it.each([
  ['field', square(0, 300, 50), square(0, 300, 60)],
  ['hole', square(10, 10, 20), square(10, 10, 30)],
  ['noFlyZone', square(0, 0, 50), square(0, 0, 60)],
  ['noLandingZone', square(0, 0, 50), square(0, 0, 60)],
  ['road', [at(0, 0), at(9, 9)], [at(0, 0), at(5, 0), at(9, 9)]],
  ['strip', [at(0, 0), at(90, 9)], [at(0, 0), at(80, 9)]],
  ['start', [at(0, 0)], [at(1, 1)]],
  ['end', [at(0, 0)], [at(1, 1)]],
])('draws, reshapes and deletes a %s, and leaves the old site alone', (kind, first, second) => {
  const untouched = structuredClone(twoFields)
  const site = drawn(twoFields, kind, first)
  const shape = shapesOf(site).findLast((each) => each.kind === kind)
  expect(verticesOf(site, shape)).toEqual(first)
  expect(verticesOf(siteSchema.parse(reshaped(site, shape, second)), shape)).toEqual(second)
  expect(removed(site, shape)).toEqual(untouched)
  expect(twoFields).toEqual(untouched)
})

it('gives a hole to the field round it', () => {
  expect(holed.fields.map((field) => Math.round(areaM2(field)))).toEqual([40_000, 37_500])
})

it.each([
  [/inside one field/, () => drawn(holed, 'hole', square(180, 50, 50))],
  [/overlap/, () => drawn(holed, 'hole', square(380, 80, 50))],
  [/overlap/, () => drawn(holed, 'hole', square(320, 20, 150))],
  [/outside "Field 2"/, () => reshaped(holed, { kind: 'field', index: 1 }, square(300, 0, 80))],
  [/no area/, () => drawn(empty, 'field', [at(0, 0), at(50, 0), at(100, 0)])],
  [/no length/, () => drawn(empty, 'strip', [at(0, 0), at(0, 0)])],
  [/at least 3/, () => drawn(empty, 'noFlyZone', [at(0, 0), at(9, 0)])],
  [/at most 2/, () => drawn(empty, 'strip', square(0, 0, 9))],
])('refuses with %s', (message, edit) => expect(edit).toThrow(message))

it('lets a field that came with a stray hole be mended a step at a time', () => {
  const stray = { ...empty, fields: [{ ...holed.fields[1], outline: square(300, 0, 60) }] }
  expect(reshaped(stray, { kind: 'field', index: 0 }, square(300, 0, 70)).fields[0].outline).toEqual(square(300, 0, 70))
})

it('keeps roads joined when their junction moves', () => {
  const site = {
    ...empty,
    roads: [
      [at(0, 0), at(50, 0), at(99, 0)],
      [at(50, 0), at(50, 50)],
    ],
  }
  const { roads } = reshaped(site, { kind: 'road', index: 1 }, [at(60, 5), at(50, 50)])
  expect(roads[0]).toEqual([at(0, 0), at(60, 5), at(99, 0)])
})

it('never gives a new field a name that is taken', () => {
  const site = drawn(removed(twoFields, { kind: 'field', index: 0 }), 'field', square(0, 0, 9))
  expect(site.fields.map(({ name }) => name)).toEqual(['Field 2', 'Field 3'])
})
