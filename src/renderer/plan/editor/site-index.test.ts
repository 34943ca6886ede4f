import { courseBetween } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { newProject } from '@shared/project/project'
import { expect, test } from 'vitest'
import { SiteIndex } from './site-index'

const frame = new LocalFrame({ lat: 64, lon: 179.999 })
const at = (x, y) => frame.toLatLon({ x, y })
const square = (x, y, size) => [at(x, y), at(x + size, y), at(x + size, y + size), at(x, y + size)]
const site = {
  ...newProject('Farm', []).site,
  fields: [{ name: 'Field', outline: square(0, 0, 400), holes: [{ outline: square(50, 50, 50), noFly: false }] }],
  noFlyZones: [{ name: 'Mast', outline: square(300, 300, 200), holes: [] }],
  roads: [
    [at(-100, 200), at(200, 200), at(200, -100)],
    [at(200, 200), at(250, 250)],
  ],
  start: at(0, 200),
}
const index = new SiteIndex(site)

test.each([
  [20, 20, 'field'],
  [75, 75, 'hole'],
  [350, 350, 'noFlyZone'],
  [402, 350, 'field'],
  [100, 203, 'road'],
  [3, 200, 'start'],
  [140, 40, 'field'],
  [-50, 20, undefined],
])('at %d, %d is the %s', (x, y, kind) => {
  expect(index.shapeAt(at(x, y), 5)?.kind).toBe(kind)
})

test('airspace over the whole site does not hide the field', () => {
  const noFlyZones = [{ name: 'Airspace', outline: square(-5000, -5000, 10_000), holes: [] }]
  const covered = new SiteIndex({ ...site, noFlyZones })
  expect([at(20, 20), at(-50, 20)].map((place) => covered.shapeAt(place, 5)?.kind)).toEqual(['field', 'noFlyZone'])
})

test('a road snaps to a vertex exactly, or else onto the line', () => {
  expect(index.snap(at(197, 201), { kind: 'road', reachM: 5 })).toBe(site.roads[0][1])
  expect(courseBetween(index.snap(at(100, 204), { kind: 'road', reachM: 5 }), at(100, 200)).distanceM).toBeLessThan(
    0.05,
  )
})

test('a field snaps to corners alone', () => {
  expect(index.snap(at(402, 2), { kind: 'field', reachM: 5 })).toBe(site.fields[0].outline[1])
  expect(index.snap(at(100, 204), { kind: 'field', reachM: 5 })).toBeUndefined()
})

test('a junction being dragged is not pulled back by the roads that meet there', () => {
  const request = { kind: 'road', reachM: 5, own: { kind: 'road', index: 1 }, from: at(200, 200) }
  expect(index.snap(at(197, 201), request)).toBeUndefined()
})

test('an empty site has nothing to find', () => {
  expect(new SiteIndex(newProject('New', []).site).shapeAt(at(0, 0), 5)).toBeUndefined()
})
