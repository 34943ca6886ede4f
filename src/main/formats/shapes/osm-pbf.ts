import { inflateSync } from 'node:zlib'
import { sumBy } from '@shared/collections'
import { InputError, messageOf } from '@shared/errors'
import type { Coordinates } from '../crs/crs'
import { viewOf, type InputFile } from '../input'
import { MAX_INPUT_BYTES, MAX_VERTICES } from '../limits'
import type { FileOptions } from '../read-options'
import { isDrivable, roadLayer, type Way } from './osm-roads'
import { Message } from './protobuf'
import type { Layer } from './shape'

// Field numbers, from OpenStreetMap's fileformat.proto and osmformat.proto.
const BLOB_HEADER = { type: 1, size: 3 }
const BLOB = { raw: 1, rawSize: 2, zlib: 3 }
const HEADER = { requiredFeatures: 4 }
const BLOCK = { stringTable: 1, groups: 2, granularity: 17, latOffset: 19, lonOffset: 20 }
const STRING_TABLE = { strings: 1 }
const GROUP = { nodes: 1, denseNodes: 2, ways: 3 }
const NODES = { ids: 1, lats: 8, lons: 9 }
const WAY = { keys: 2, values: 3, nodeIds: 8, lats: 9, lons: 10 }

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes']
const MAX_BLOCK_BYTES = 32 * 2 ** 20
const LENGTH_BYTES = 4
const CUT_IT = 'Cut out the site first, as with osmium extract.'

interface Road {
  nodeIds: number[]
  /** Empty, unless the file stores places on its ways. */
  places: Coordinates[]
}

export function isOsmPbf({ bytes }: InputFile): boolean {
  return Buffer.from(bytes.subarray(LENGTH_BYTES, LENGTH_BYTES + 11)).toString('latin1') === '\n\tOSMHeader'
}

/** The drivable ways of an extract. One block is unpacked at a time, and only the roads' nodes are kept. */
export function osmPbfLayer(file: InputFile, options: FileOptions): Layer {
  let ways: Way[]
  try {
    const blobs = dataBlobsOf(file)
    const roads = roadsIn(blobs)
    const places = placesOf(new Set(roads.flatMap(({ nodeIds }) => nodeIds)), blobs)
    ways = roads.map((road) => road.nodeIds.map((id, index) => places.get(id) ?? road.places.at(index)))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`The OSM PBF file is damaged or cut short (${messageOf(error)}).`)
  }
  return roadLayer(ways, options)
}

function dataBlobsOf(file: InputFile): Message[] {
  const blobs: Message[] = []
  let offset = 0
  const take = (size = NaN): Message => {
    if (!(size > 0 && offset + size <= file.bytes.length)) throw new RangeError('a block ends early')
    return new Message(file.bytes.subarray(offset, (offset += size)))
  }
  while (offset < file.bytes.length) {
    offset += LENGTH_BYTES
    const header = take(viewOf(file).getUint32(offset - LENGTH_BYTES))
    const [blob, [type]] = [take(header.integer(BLOB_HEADER.size)), header.strings(BLOB_HEADER.type)]
    if (type === 'OSMHeader') checkFeatures(unpacked(blob))
    if (type === 'OSMData') blobs.push(blob)
  }
  if (sumBy(blobs, (blob) => blob.integer(BLOB.rawSize) ?? 0) > MAX_INPUT_BYTES) {
    throw new InputError(`Unpacked, it is larger than the limit of ${MAX_INPUT_BYTES / 2 ** 20} MB. ${CUT_IT}`)
  }
  return blobs
}

function checkFeatures(header: Message): void {
  const unknown = header.strings(HEADER.requiredFeatures).find((feature) => !KNOWN_FEATURES.includes(feature))
  if (unknown) throw new InputError(`It uses ${unknown}, which Oxturn does not read. Use an extract of today's map.`)
}

function unpacked(blob: Message): Message {
  const [[raw], [zlib]] = [blob.bytes(BLOB.raw), blob.bytes(BLOB.zlib)]
  if (!raw && !zlib) throw new InputError('It is packed with another method than zlib. Rewrite it with osmium cat.')
  const maxOutputLength = Math.min(MAX_BLOCK_BYTES, blob.integer(BLOB.rawSize) ?? 1)
  return new Message(raw ?? inflateSync(zlib, { maxOutputLength }))
}

/** Ways follow the nodes, which are most of a file. Read from its end, one with too many roads is refused at once. */
function roadsIn(blobs: Message[]): Road[] {
  const byBlock: Road[][] = []
  let vertices = 0
  for (const blob of [...blobs].reverse()) {
    const roads = roadsOf(unpacked(blob))
    byBlock.push(roads)
    vertices += sumBy(roads, ({ nodeIds }) => nodeIds.length)
    if (vertices > MAX_VERTICES) {
      throw new InputError(
        `Its roads have more than ${MAX_VERTICES.toLocaleString('en')} vertices, which is the limit. ${CUT_IT}`,
      )
    }
  }
  return byBlock.reverse().flat()
}

function roadsOf(block: Message): Road[] {
  const ways = block.messages(BLOCK.groups).flatMap((group) => group.messages(GROUP.ways))
  if (ways.length === 0) return []
  const strings = block.messages(BLOCK.stringTable)[0].strings(STRING_TABLE.strings)
  return ways
    .filter((way) => {
      const values = way.integers(WAY.values)
      return isDrivable(new Map(way.integers(WAY.keys).map((key, index) => [strings[key], strings[values[index]]])))
    })
    .map((way) => {
      const [lats, lons] = [way.runningSums(WAY.lats), way.runningSums(WAY.lons)]
      return { nodeIds: way.runningSums(WAY.nodeIds), places: lats.map((lat, at) => placeIn(block, lons[at], lat)) }
    })
}

function placesOf(wanted: Set<number>, blobs: Message[]): Map<number, Coordinates> {
  const places = new Map<number, Coordinates>()
  for (const blob of blobs) {
    if (places.size === wanted.size) break
    const block = unpacked(blob)
    for (const group of block.messages(BLOCK.groups)) {
      // A plain node has the field numbers of a dense list, and reads as a list of one.
      for (const nodes of [...group.messages(GROUP.denseNodes), ...group.messages(GROUP.nodes)]) {
        const [ids, lats, lons] = [NODES.ids, NODES.lats, NODES.lons].map((field) => nodes.runningSums(field))
        for (const [at, id] of ids.entries()) if (wanted.has(id)) places.set(id, placeIn(block, lons[at], lats[at]))
      }
    }
  }
  return places
}

function placeIn(block: Message, lon: number, lat: number): Coordinates {
  const degrees = (steps: number, offsetField: number): number =>
    ((block.integer(offsetField) ?? 0) + (block.integer(BLOCK.granularity) ?? 100) * steps) / 1e9
  return [degrees(lon, BLOCK.lonOffset), degrees(lat, BLOCK.latOffset)]
}
