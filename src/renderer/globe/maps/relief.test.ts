import { Cartesian3, Ray } from 'cesium'
import { expect, test } from 'vitest'
import { aboveGround } from '../ground'
import { groundAlong } from './pick'
import { Relief } from './relief'
import { shadedTile, SHADING_PX } from './shading'

/** A ridge from north to south, 200 m above a plain at 400 m, with a void in the south-east. */
function ridge(west = 8) {
  const heightsM = Array.from({ length: 11 * 11 }, (_, node) => 600 - 40 * Math.abs((node % 11) - 5))
  heightsM[9 * 11 + 9] = null
  return new Relief([{ name: '', north: 47.01, west, latStep: 0.001, lonStep: 0.001, columns: 11, rows: 11, heightsM }])
}

test('a vehicle is drawn at its own altitude, so one on the ground sits on it', () => {
  const relief = ridge()
  for (const altM of [520, 600]) {
    const drawn = aboveGround({ lat: 47.005, lon: 8.003, altM }, relief.grids, [])
    expect(drawn.heightM + relief.heightAt(drawn)).toBeCloseTo(altM, 6)
  }
})

test('unknown ground has the nearest height and never drops to sea level, across the date line too', () => {
  expect(ridge().heightAt({ lat: 48, lon: 8.005 })).toBeCloseTo(600, 3)
  expect(Math.abs(ridge().heightAt({ lat: 47.001, lon: 8.009 }) - 440)).toBeLessThanOrEqual(50)
  expect(ridge(179.997).heightAt({ lat: 47.005, lon: -179.998 })).toBeCloseTo(600, 3)
})

test('a line on the ground goes over the ridge, and one in the air stays straight', () => {
  const relief = ridge()
  const path = [8, 8.01].map((lon) => ({ lat: 47.005, lon }))
  expect(Math.max(...relief.draped(path).map((place) => relief.heightAt(place)))).toBeGreaterThan(570)
  expect(relief.draped(path.map((place) => ({ ...place, heightM: 80 })))).toHaveLength(2)
})

test('a click lands on the near slope, not on the ground behind it', () => {
  const [eye, target] = [Cartesian3.fromDegrees(7.99, 47.005, 800), Cartesian3.fromDegrees(8.003, 47.005, 520)]
  const towards = Cartesian3.normalize(Cartesian3.subtract(target, eye, new Cartesian3()), new Cartesian3())
  expect(groundAlong(new Ray(eye, towards), ridge())).toEqual({
    lat: expect.closeTo(47.005, 6),
    lon: expect.closeTo(8.003, 6),
  })
  expect(groundAlong(new Ray(eye, Cartesian3.negate(towards, towards)), ridge())).toBeUndefined()
})

test('the slope that faces west is lit, the other is in shadow, and unknown ground is clear', () => {
  const pixels = shadedTile(ridge(), { west: 8, south: 47, east: 8.02, north: 47.02 })
  const at = (across, down) => [...pixels.subarray(4 * (down * SHADING_PX + across)).subarray(0, 4)]
  expect([at(35, 170)[0], at(93, 170)[0], at(200, 20)[3]]).toEqual([255, 0, 0])
})
