import { expect, test } from 'vitest'
import { formatArea, formatClock, formatCount, formatDistance, formatDuration, parseNumber } from './format'

test('durations carry when they round up', () => {
  expect([0, 59.6, 270, 599.7, 1620, 3590, 7500].map(formatDuration)).toEqual([
    '0 s',
    '1 min',
    '4 min 30 s',
    '10 min',
    '27 min',
    '1 h 00 min',
    '2 h 05 min',
  ])
  expect([0, 3599.6, 3729].map(formatClock)).toEqual(['0:00:00', '1:00:00', '1:02:09'])
})

test('distances and areas change unit with their size', () => {
  expect([36.04, 420.4, 999.6, 12_340].map(formatDistance)).toEqual(['36 m', '420 m', '1 km', '12.3 km'])
  expect([2961, 612_300, 25_000_000].map(formatArea)).toEqual(['2,961 m²', '61.2 ha', '2,500 ha'])
})

test('counts agree with their noun', () => {
  expect([1, 1500].map((count) => formatCount(count, 'strip'))).toEqual(['1 strip', '1,500 strips'])
})

test('typed numbers may have a decimal comma, unless it could be a thousands separator', () => {
  expect([' 2.5', '2,5', '.5', '−3', '0,125'].map(parseNumber)).toEqual([2.5, 2.5, 0.5, -3, 0.125])
  for (const text of ['', '1,200', '1.2.3', '0x10', '12 m', 'Infinity']) expect(parseNumber(text)).toBeUndefined()
})
