import { expect, test } from 'vitest'
import { courseBetween, destination } from './earth'
import { LocalFrame } from './local-frame'
import { distance, headingOf, turnBetween } from './point'

test('a frame across the date line is centred between its points', () => {
  const west = { lat: -17, lon: 179.99 }
  const east = { lat: -17, lon: -179.99 }
  const frame = LocalFrame.around([west, east])
  expect(Math.abs(frame.origin.lon)).toBeCloseTo(180)
  expect(distance(frame.toLocal(west), frame.toLocal(east))).toBeCloseTo(courseBetween(west, east).distanceM, 3)
  expect(frame.toLatLon(frame.toLocal(east)).lon).toBeCloseTo(east.lon, 9)
})

test.each([70, -70, 0])('compass bearings hold far from the origin at latitude %d', (lat) => {
  const frame = new LocalFrame({ lat, lon: 20 })
  const point = { x: 150_000, y: -100_000 }
  const further = frame.toLocal(destination(frame.toLatLon(point), { distanceM: 100, bearingDeg: 30 }))
  expect(turnBetween(frame.headingAt(point, 30), headingOf(point, further))).toBeLessThan(0.002)
})

test.each([0, 48, -84])('places near an origin at %d° lie where their geodesics put them', (lat) => {
  const frame = new LocalFrame({ lat, lon: 179.99 })
  for (let step = 0; step < 40; step++) {
    const point = { x: 270 * step * Math.cos(step), y: 270 * step * Math.sin(step) }
    const { x, y } = frame.toLocal(frame.toLatLon(point))
    expect(Math.hypot(x - point.x, y - point.y)).toBeLessThan(1e-4)
  }
})
