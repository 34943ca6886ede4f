import { expect, it } from 'vitest'
import { newProject } from '@shared/project/project'
import { withLayer } from '../site/layers'
import { textFile } from '../testing/files'

const quiet = { warn: () => undefined }
const { site } = newProject('Test', [])
const corners = [
  { lat: 47, lon: 9 },
  { lat: 47.01, lon: 9 },
  { lat: 47.01, lon: 9.0625 },
  { lat: 47, lon: 9.0625 },
]
const returnPoint = { lat: 47.004, lon: 9.03125 }
const legacy = (...places) => places.map(({ lat, lon }) => `${lat}\t${lon}\n`).join('')
const closed = legacy(returnPoint, ...corners, corners[0])
const wpl = (...rows) =>
  textFile(
    'fence.waypoints',
    `QGC WPL 110\n${rows.map(([command, size, { lat, lon }], index) => `${index} 0 0 ${command} ${size} 0 0 0 ${lat} ${lon} 0 1`).join('\n')}`,
  )
const ring = (command) => corners.map((corner) => [command, 4, corner])

async function outlinesOf(file, kind, options = {}) {
  const layer = (await withLayer(site, kind, [file], { ...quiet, ...options }))[kind]
  return layer.map((area) => area.outline ?? area)
}

it.each([
  ['a.fen', closed],
  ['unclosed.FEN', legacy(returnPoint, ...corners).replaceAll('.', ',')],
  ['fence.txt', `#saved by APM Planner 1.3\n${closed}`],
])('takes the first row of %s for no corner', async (name, text) => {
  for (const kind of ['fields', 'noFlyZones', 'noLandingZones', 'fence'])
    expect(await outlinesOf(textFile(name, text), kind)).toEqual([corners])
})

it('knows a fence by its pattern, but does not guess its order of axes', async () => {
  const file = textFile('fence.txt', closed)
  await expect(outlinesOf(file, 'fence')).rejects.toThrow('--axis-order')
  expect(await outlinesOf(file, 'fence', { axisOrder: 'lat-lon' })).toEqual([corners])
})

it('keeps every corner of a plain closed ring', async () => {
  expect(await outlinesOf(textFile('a.poly', legacy(...corners, corners[0])), 'fields')).toEqual([corners])
})

it.each([
  ['fields', 5001],
  ['fence', 5001],
  ['noFlyZones', 5002],
  ['noLandingZones', 5002],
])('reads a waypoint fence as %s, without its home or return point', async (kind, command) => {
  expect(await outlinesOf(wpl([16, 0, returnPoint], [5000, 0, returnPoint], ...ring(command)), kind)).toEqual([corners])
})

it('surveys no exclusion', () => expect(outlinesOf(wpl(...ring(5002)), 'fields')).rejects.toThrow('only exclusions'))
