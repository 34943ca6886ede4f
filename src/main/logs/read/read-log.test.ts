import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { common, minimal } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { Random } from '@shared/random'
import { create } from '../../link/messages'
import { examine } from '../examine'
import { LOG_DOCUMENTS } from '../export/documents'
import { joinLogs } from '../flight-log'
import { replayedAt, seriesWithId } from '../replay'
import { fixAt, logOf, tlogMessage, ulogRecord, WRITERS } from '../testing/writers'
import { logFormatOf, parseLog } from './read-log'

const DATA = process.env.OXTURN_TEST_DATA && join(process.env.OXTURN_TEST_DATA, 'data', 'logs')
const FIXES = Array.from({ length: 400 }, (_, index) => fixAt(index))

function read(bytes, chunkBytes = bytes.length) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkBytes) }, (_, index) =>
    bytes.subarray(index * chunkBytes, (index + 1) * chunkBytes),
  )
  const log = parseLog(logFormatOf(bytes), chunks)
  const flight = joinLogs([{ name: 'log', log }])
  const { positions } = flight.journeys[0] ?? {}
  const rows = Array.from({ length: positions?.count ?? 0 }, (_, row) => positions.row(row))
  const places = rows.map(({ lat, lon, altM }) => `${lat.toFixed(7)} ${lon.toFixed(7)} ${altM.toFixed(2)}`)
  return { log, flight, places, ...flight }
}

/** Each gives a damaged copy, and the most bytes of records that it can have cost. */
const DAMAGE = [
  ...[1, 7, 8, 9, 100].map((count) => [
    `${count} junk bytes at the end`,
    (bytes) => Buffer.concat([bytes, junk(count)]),
    0,
  ]),
  ['a cut last record', (bytes) => bytes.subarray(0, -13), 1],
  [
    '1 kB of zeros in the middle',
    (bytes) => Buffer.from(bytes).fill(0, bytes.length >> 1, (bytes.length >> 1) + 1024),
    14,
  ],
  [
    '1 kB of junk in the middle',
    (bytes) => Buffer.from(bytes).fill(junk(1024), bytes.length >> 1, (bytes.length >> 1) + 1024),
    14,
  ],
]

function junk(count) {
  const random = new Random(count)
  return Buffer.from(Array.from({ length: count }, () => 33 + random.below(222)))
}

function expectAllThatIsReadable(bytes, damage, mostLost) {
  const [whole, damaged] = [read(bytes), read(damage(bytes), 50_000)]
  const known = new Set(whole.places)
  expect(damaged.places.filter((place) => !known.has(place))).toEqual([])
  expect(whole.places.length - damaged.places.length).toBeLessThanOrEqual(mostLost)
  expect(Math.abs(damaged.durationS - whole.durationS)).toBeLessThan(1.1)
  return [whole, damaged]
}

describe.each(Object.keys(WRITERS))('a %s log', (format) => {
  const bytes = logOf(format, FIXES)

  it('gives back what was written, however it is cut into pieces', () => {
    const fix = fc.record({
      lat: fc.integer({ min: -2000, max: 2000 }),
      lon: fc.integer({ min: -2000, max: 2000 }),
      altM: fc.integer({ min: -400, max: 8000 }),
    })
    const origin = fc.tuple(fc.integer({ min: 1e7, max: 8e8 }), fc.integer({ min: -17e8, max: 17e8 }))
    const property = fc.property(
      fc.array(fix, { minLength: 1, maxLength: 40 }),
      origin,
      fc.integer({ min: 1, max: 400 }),
      (offsets, [lat, lon], size) => {
        const fixes = offsets.map((each, index) => ({
          timeS: index / 5,
          lat: lat + each.lat,
          lon: lon + each.lon,
          altM: each.altM,
        }))
        const { places, durationS, damage, log } = read(logOf(format, fixes), size)
        expect(places).toEqual(
          fixes.map((each) => `${(each.lat / 1e7).toFixed(7)} ${(each.lon / 1e7).toFixed(7)} ${each.altM.toFixed(2)}`),
        )
        expect([log.format, durationS, damage]).toEqual([format, expect.closeTo(fixes.at(-1).timeS, 4), []])
      },
    )
    fc.assert(property, { seed: 1, numRuns: 40 })
  })

  it.each(DAMAGE)('with %s gives all that is readable, and says what it skipped', (_, damage, mostLost) => {
    const [, damaged] = expectAllThatIsReadable(bytes, damage, mostLost)
    expect(damaged.damage.join()).toMatch(/^Skipped \d+ unreadable byte/)
  })

  it('ignores a stray timestamp, a place before the fix, and a wild one', () => {
    const fixes = FIXES.map((fix, index) => ({
      ...fix,
      ...(index === 50 && { timeS: 90_000.1 }),
      ...(index < 3 && { lat: 1141, lon: -197 }),
      ...(index === 70 && { lon: 0 }),
    }))
    const { places, durationS, damage } = read(
      logOf(
        format,
        fixes.map((fix, index) => (index === 50 && format !== 'tlog' ? FIXES[50] : fix)),
      ),
    )
    expect([places.length, durationS]).toEqual([396, expect.closeTo(79.8)])
    expect(damage).toEqual(format === 'tlog' ? ['Ignored 2 stray timestamps.'] : [])
  })

  it('survives a fuzz run, through to every export', () => {
    const random = new Random(7)
    let opened = 0
    for (let run = 0; run < 150; run++) {
      const fuzzed = Buffer.from(bytes.subarray(0, 1 + random.below(20_000)))
      for (let hit = random.below(30); hit >= 0; hit--)
        fuzzed[random.below(random.next() < 0.4 ? 400 : fuzzed.length)] = random.below(256)
      if (exercise(fuzzed)) opened++
    }
    expect(opened).toBeGreaterThan(60)
  })
})

function exercise(bytes) {
  if (!logFormatOf(bytes)) return false
  try {
    const examined = examine('fuzzed', read(bytes).flight, [])
    for (const journey of examined.flight.journeys) replayedAt(journey, examined.log.durationS / 2)
    for (const { write } of Object.values(LOG_DOCUMENTS)) write(examined)
    expect(examined.log.durationS).toBeLessThan(1e6)
    return true
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return false
  }
}

it('a .tlog tells its vehicles apart, and takes no station or radio for one', () => {
  const beat = (type, autopilot) => create(minimal.Heartbeat, { type, autopilot })
  const place = (lat) => create(common.GlobalPositionInt, { lat, lon: 11e7 })
  const records = [
    [beat(10, 3), 2, 1],
    [beat(6, 8), 255, 2],
    [beat(2, 12), 7, 2],
    [create(common.RadioStatus), 51, 1],
    [place(48e7), 7, 2],
    [place(49e7), 2, 1],
  ]
  const { journeys } = read(Buffer.concat(records.map((record, index) => tlogMessage(index, ...record))))
  expect(
    journeys.map(({ systemId, kind, autopilot, positions }) => [systemId, kind, autopilot, positions.row(0).lat]),
  ).toEqual([
    [7, 'multirotor', 'px4', 48],
    [2, 'rover', 'ardupilot', 49],
  ])
})

it('a ULog has nested fields, passes over kinds that it does not know, and refuses flags that it does not', () => {
  const [head, rest] = [WRITERS.ulog.head, logOf('ulog', FIXES).subarray(WRITERS.ulog.head.length)]
  const { journeys, damage } = read(Buffer.concat([head, ulogRecord('Z', 'from the future'), rest]))
  expect([seriesWithId(journeys[0], 'imu.axes[2].force').values[0], damage]).toEqual([6, []])
  const flags = ulogRecord('B', Buffer.alloc(40).fill(2, 8, 9))
  expect(() => read(Buffer.concat([head.subarray(0, 16), flags, head.subarray(16), rest]))).toThrow('newer than Oxturn')
})

it('a text log reads the same in UTF-16, with a byte-order mark, and with any line ends', () => {
  const text = logOf('dataflash-text', FIXES).toString()
  const saved = [
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    ...[`\uFEFF${text}`, text.replaceAll('\r', ''), text.replaceAll('\n', '')].map((each) => Buffer.from(each)),
  ]
  for (const bytes of saved)
    expect(read(bytes, 5001)).toMatchObject({ places: read(Buffer.from(text)).places, damage: [] })
})

describe.skipIf(!DATA).each(DATA ? readdirSync(DATA) : ['the reference logs (skipped without OXTURN_TEST_DATA)'])(
  '%s',
  (name) => {
    it('gives all that is readable after each kind of damage', () => {
      const bytes = readFileSync(join(DATA, name))
      for (const [, damage, mostLost] of DAMAGE) expectAllThatIsReadable(bytes, damage, mostLost)
    })

    it('survives a fuzz run', () => {
      const [bytes, random] = [readFileSync(join(DATA, name)).subarray(0, 150_000), new Random(3)]
      const runs = Array.from({ length: 12 }, () => {
        const fuzzed = Buffer.from(bytes)
        for (let hit = 0; hit < 300; hit++) fuzzed[20 + random.below(fuzzed.length - 20)] = random.below(256)
        return exercise(fuzzed)
      })
      expect(runs.filter(Boolean).length).toBeGreaterThan(8)
    })
  },
)
