import { LocalFrame } from '@shared/geo/local-frame'
import { expect, test } from 'vitest'
import { fitted, metresPerPixel, roundDown } from './viewpoint'

const size = { width: 1000, height: 500 }
const frame = new LocalFrame({ lat: -17, lon: 180 })
const eastWest = [-1000, 1000].map((x) => frame.toLatLon({ x, y: 0 }))
const topDown = (headingDeg) => ({ centre: { lat: 0, lon: 0 }, rangeM: 1, headingDeg, tiltDeg: 0 })

test.each([
  [0, size.width],
  [90, size.height],
])('facing %d°, a site across the date line nearly fills %d pixels', (headingDeg, pixels) => {
  const { centre, rangeM } = fitted(eastWest, topDown(headingDeg), size)
  expect(frame.toLocal(centre).x).toBeCloseTo(0)
  const filled = 2000 / metresPerPixel(rangeM, size) / pixels
  expect(filled).toBeGreaterThan(0.7)
  expect(filled).toBeLessThan(1)
})

test('scales are round numbers', () => {
  expect([0.7, 1, 19, 20, 499, 1000].map(roundDown)).toEqual([0.5, 1, 10, 20, 200, 1000])
})
