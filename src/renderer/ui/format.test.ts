import fc from 'fast-check'
import { afterEach, expect, test } from 'vitest'
import {
  editableNumber,
  formatArea,
  formatClock,
  formatCount,
  formatDistance,
  formatDuration,
  formatMeasure,
  parseNumber,
  storedNumber,
  withViewerUnits,
} from './format'
import { units } from './units'

afterEach(() => (units.value = 'metric'))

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

test('imperial units follow their definitions', () => {
  units.value = 'imperial'
  expect([3.048, 1609, 1609.344, 16_093].map(formatDistance)).toEqual(['10 ft', '5,279 ft', '1 mi', '10 mi'])
  expect([92.903, 40_468.6].map(formatArea)).toEqual(['1,000 ft²', '10.0 ac'])
  expect(['m/s', 'vertical m/s', 'cm/px', 'Wh'].map((unit) => formatMeasure(10, unit, 2))).toEqual([
    '22.37 mph',
    '32.81 ft/s',
    '3.94 in/px',
    '10 Wh',
  ])
  expect(withViewerUnits('1,200 m of 5 km, at 2.5 m/s for 3 min with a 12 mm lens.')).toBe(
    '1,200 m (3,937 ft) of 5 km (3.1 mi), at 2.5 m/s (5.6 mph) for 3 min with a 12 mm lens.',
  )
})

test('a field shows what was typed, and retyping what it shows changes nothing', () => {
  units.value = 'imperial'
  expect(storedNumber(400, 'm')).toBe(121.92)
  const unit = fc.constantFrom('m', 'm/s', 'vertical m/s', 'cm/px', '%', 'W')
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 99_999 }), unit, (hundredths, unit) => {
      const value = hundredths / 100
      expect(editableNumber(storedNumber(value, unit), unit)).toBe(value)
      expect(storedNumber(editableNumber(value, unit), unit, value)).toBe(value)
    }),
    { seed: 1 },
  )
})

test('counts agree with their noun', () => {
  expect([1, 1500].map((count) => formatCount(count, 'strip'))).toEqual(['1 strip', '1,500 strips'])
})

test('typed numbers may have a decimal comma, unless it could be a thousands separator', () => {
  expect([' 2.5', '2,5', '.5', '−3', '0,125'].map(parseNumber)).toEqual([2.5, 2.5, 0.5, -3, 0.125])
  for (const text of ['', '1,200', '1.2.3', '0x10', '12 m', 'Infinity']) expect(parseNumber(text)).toBeUndefined()
})
