import { expect, it } from 'vitest'
import { MAX_TRACK_POINTS } from '@shared/fleet'
import { destination, ringAreaM2 } from '@shared/geo/earth'
import { extended, swaths } from './trail'

it('grows only its last piece, leaves no gap, and stays bounded', () => {
  const numbers = (from, count) => Array.from({ length: count }, (_, index) => from + index)
  const before = extended([], numbers(0, 250))
  const after = extended(before, numbers(250, 250))
  expect(after[1]).toBe(before[1])
  expect(after.flatMap((piece, index) => piece.slice(index && 1))).toEqual(numbers(0, 500))
  expect(extended(after, numbers(0, 2 * MAX_TRACK_POINTS)).flat().length).toBeLessThanOrEqual(MAX_TRACK_POINTS)
})

it('covers ground only while the camera is on', () => {
  const at = (distanceM, cameraOn) => ({ ...destination({ lat: 47, lon: 8 }, { distanceM, bearingDeg: 30 }), cameraOn })
  const areas = swaths([at(0, false), at(50, true), at(150, false), at(400, true)], 20).map(ringAreaM2)
  expect(areas).toEqual([expect.closeTo(2000, 0)])
})

it('lays one swath along a pass that begins and ends in a corner', () => {
  const at = (east, north, cameraOn = true) => ({ lat: north / 111_000, lon: east / 111_000, cameraOn })
  const pass = [at(0, 4), at(0, 1), at(2, 0), at(300, 0), at(302, -1), at(302, -4, false), at(302, -40, false)]
  expect(swaths(pass, 30).map(ringAreaM2)).toEqual([expect.closeTo(302 * 30, -2.5)])
})
