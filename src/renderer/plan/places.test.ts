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

test.each(['43.5, -91.25', ' 43.5 −91.25 ', '43.5;-91.25', '43.5° N, 91.25° W', '43.5n 91.25w'])('reads %s', (text) => {
  expect(parseLatLon(text)).toEqual({ lat: 43.5, lon: -91.25 })
})

test.each(['', '43.5', '-91.25, 43.5', '43, 181', '43,5 91,25', '-43 S, 9 E', '9 E, 43 N'])('refuses "%s"', (text) => {
  expect(parseLatLon(text)).toBeUndefined()
})
