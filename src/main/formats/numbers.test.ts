import { expect, it } from 'vitest'
import { parseCoordinate } from './numbers'

it.each([
  ['-8.5', -8.5],
  ['−8,5', -8.5],
  ['8.5e0', 8.5],
  ['8.5°', 8.5],
  ['8.5 W', -8.5],
  [`S 8° 30.0'`, -8.5],
  [`8°30'36"N`, 8.51],
  ['8 30 36 S', -8.51],
  [`-0°30′`, -0.5],
])('reads %s', (text, degrees) => {
  expect(parseCoordinate(text)).toBeCloseTo(degrees, 12)
})

it.each(['', ' ', '0x10', '1e999', '1,234.5', `8°61'N`, 'N8S', '-8S', 'North'])('does not read "%s"', (text) => {
  expect(parseCoordinate(text)).toBeNaN()
})
