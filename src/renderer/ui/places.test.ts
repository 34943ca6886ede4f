import { formatLatLon } from '@shared/geo/earth'
import { expect, test } from 'vitest'
import { parseLatLon, placesIn } from './places'

test('finds the places that a message names, and no other numbers', () => {
  const places = [
    { lat: -33.5, lon: 179.25 },
    { lat: 4, lon: -0.5 },
  ]
  const message = `Strips 1.5, 2.5 cross at ${places.map(formatLatLon).join(' and at ')}.`
  expect(placesIn(message)).toEqual(places)
})

test.each([
  '43.5, -91.25',
  ' (43.5 −91.25) ',
  '43.5;-91.25',
  '43,5 -91,25',
  '43,5; -91,25',
  '43.5° N, 91.25° W',
  '43.5n 91.25w',
  '91.25 W, 43.5 N',
  `43°30'00"N 91°15'00.0"W`,
  'N 43° 30′ W 91° 15′',
  '43 30 0 N 91 15 0 W',
  `43°30', -91°15'`,
  'https://example.com/maps/@43.5,-91.25,15z',
  'https://example.com/#map=15/43.5/-91.25',
  'geo:43.5,-91.25',
])('reads %s', (text) => {
  expect(parseLatLon(text)).toEqual({ lat: 43.5, lon: -91.25 })
})

test('keeps the sign of less than a degree', () => {
  expect(parseLatLon(`-0°30', 9`)).toEqual({ lat: -0.5, lon: 9 })
})

test.each(['', '43.5', '-91.25, 43.5', '43, 181', '43,5,91,25', '-43 S, 9 E', '9 N, 43 N', `43°60'N 9°E`])(
  'refuses "%s"',
  (text) => {
    expect(parseLatLon(text)).toBeUndefined()
  },
)
