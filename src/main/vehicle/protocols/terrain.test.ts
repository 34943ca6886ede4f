import { common } from 'node-mavlink'
import { expect, it } from 'vitest'
import { decodeMessage } from '../../link/frame'
import { LABEL, missionFor } from '../testing/missions'
import { rig } from '../testing/rig'
import { tileHeights } from './terrain-grid'

const ALL_TILES = 2n ** 56n - 1n
const BLOCK = { lat: 465_000_000, lon: 65_000_000, gridSpacing: 100 }

/** Metres north and east of the whole degree to the south-west, as ArduPilot finds a place in its grid. */
function offsetOf({ lat, lon }) {
  const [originLat, originLon] = [Math.floor(lat), Math.floor(lon)]
  const eastScale = Math.cos((((lat + originLat) / 2) * Math.PI) / 180)
  return { northM: (lat - originLat) * 111_318.845, eastM: (lon - originLon) * 111_318.845 * eastScale }
}

async function asked(terrain, mask = ALL_TILES) {
  const bench = await rig()
  bench.vehicle.terrain = terrain
  bench.autopilot.send(common.TerrainRequest, { ...BLOCK, mask })
  const sent = (type) => bench.radio.sent.map(decodeMessage).filter((message) => message instanceof type)
  return { ...bench, sent, tiles: () => sent(common.TerrainData).map(({ gridbit }) => gridbit) }
}

it.each([BLOCK, { lat: -339_000_000, lon: -701_000_000, gridSpacing: 30 }])(
  "samples ArduPilot's own grid points",
  (block) => {
    const corner = offsetOf({ lat: block.lat / 1e7, lon: block.lon / 1e7 })
    const steps = (axis) =>
      tileHeights(block, 53, (place) => offsetOf(place)[axis] - corner[axis]).map((m) => m / block.gridSpacing)
    expect(steps('northM')).toEqual([24, 25, 26, 27].flatMap((row) => [row, row, row, row]))
    expect(steps('eastM')).toEqual([0, 1, 2, 3].flatMap(() => [20, 21, 22, 23]))
  },
)

it('sends the tiles that are asked for', async () => {
  const { clock, sent } = await asked(() => 412.6, (1n << 55n) | 2n)
  await clock.advance(5000)
  const data = Array(16).fill(413)
  expect(sent(common.TerrainData)).toMatchObject([1, 55].map((gridbit) => ({ ...BLOCK, gridbit, data })))
})

it('sends no tile with a height that it does not know', async () => {
  const { clock, tiles } = await asked(({ lat, lon }) => (lat < 46.505 && lon < 6.512 ? 400 : undefined))
  await clock.advance(5000)
  expect(tiles()).toEqual([0, 1])
})

it('takes a tenth of a slow radio, and none of it during a transfer', async () => {
  const { clock, tiles, vehicle } = await asked(() => 400)
  await clock.advance(1050)
  expect(tiles()).toHaveLength(10)
  await clock.until(vehicle.upload(missionFor('copter', 50), LABEL))
  expect(tiles().length).toBeLessThanOrEqual(11)
  await clock.advance(5000)
  expect(tiles()).toHaveLength(56)
})

it.each([
  [() => 400, true],
  [null, false],
])('asks ArduPilot for its requests only while there is terrain to give', async (terrain, expected) => {
  const { clock, sent } = await asked(terrain)
  await clock.advance(2000)
  expect(sent(common.CommandLong).some(({ _param1 }) => _param1 === common.TerrainRequest.MSG_ID)).toBe(expected)
})
