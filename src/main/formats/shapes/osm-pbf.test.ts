import { PbfWriter } from 'pbf'
import { expect, it } from 'vitest'
import { readRoads } from '../roads'
import { fixture } from '../testing/files'

const dense = fixture('dense.osm.pbf')

function message(write) {
  const writer = new PbfWriter()
  write(writer)
  return writer.finish()
}

/** The fixture with one more block. */
function withBlob(blob) {
  const header = message((writer) => (writer.writeStringField(1, 'OSMData'), writer.writeVarintField(3, blob.length)))
  return { ...dense, bytes: Buffer.concat([dense.bytes, Buffer.from([0, 0, 0, header.length]), header, blob]) }
}
const nested = (field, bytes) => message((writer) => writer.writeBytesField(field, bytes))

// Each has a track, a footway and a closed service road.
it.each(['dense', 'plain', 'on-ways'])('reads the drivable ways from %s nodes', async (kind) => {
  const near = (lat, lon) => ({ lat, lon: expect.closeTo(lon, 10) })
  expect(await readRoads([fixture(`${kind}.osm.pbf`)])).toEqual([
    [near(-47.002, -9.002), near(-47.001, -9.0000001), near(-47, -9)],
  ])
})

it('refuses more roads than the limit, with a way out', async () => {
  const strings = Buffer.concat(['', 'highway', 'track'].map((text) => nested(1, Buffer.from(text))))
  const way = Buffer.concat([nested(2, [1]), nested(3, [2]), nested(8, Buffer.alloc(500_001, 2))])
  const block = Buffer.concat([nested(1, strings), nested(2, nested(3, way))])
  await expect(readRoads([withBlob(nested(1, block))])).rejects.toThrow(/500,000 vertices.*osmium extract/)
})

it.each([
  ['cut short', { ...dense, bytes: dense.bytes.subarray(0, -5) }],
  ['larger than the limit', withBlob(message((writer) => writer.writeVarintField(2, 2 ** 30)))],
  ['another method than zlib', withBlob(nested(6, [1, 2, 3]))],
])('names the cause: %s', (cause, file) => expect(readRoads([file])).rejects.toThrow(cause))
