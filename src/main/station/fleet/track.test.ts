import { expect, it } from 'vitest'
import { MAX_TRACK_POINTS } from '@shared/fleet'
import { courseBetween, destination } from '@shared/geo/earth'
import { Track } from './track'

const START = { lat: 46.5, lon: 6.5 }

function follow(legs, stepM = 2) {
  const track = new Track()
  const corners = []
  let at = START
  for (const [bearingDeg, lengthM, cameraOn = false] of legs) {
    corners.push(at)
    for (let flownM = 0; flownM < lengthM; flownM += stepM) {
      track.add({ ...at, altM: 30, cameraOn })
      at = destination(at, { bearingDeg, distanceM: stepM })
    }
  }
  track.announce()
  return { points: track.points, corners }
}

it('keeps every corner, reversal and camera switch, and little else', () => {
  const { points, corners } = follow([
    [0, 60],
    [0, 300, true],
    [90, 20],
    [180, 40],
    [0, 40],
  ])
  for (const corner of corners)
    expect(Math.min(...points.map((point) => courseBetween(point, corner).distanceM))).toBeLessThan(0.5)
  expect(points.length).toBeLessThan(12)
})

it('does not grow while a vehicle stands with a wandering fix', () => {
  expect(
    follow(
      Array.from({ length: 500 }, (_, index) => [180 * index, 0.3]),
      0.3,
    ).points,
  ).toHaveLength(1)
})

it('drops its oldest points at the limit', () => {
  const { points } = follow([[0, 200 * (MAX_TRACK_POINTS + 10)]], 200)
  expect(points).toHaveLength(MAX_TRACK_POINTS)
  expect(points[0].lat).toBeGreaterThan(START.lat)
})
