import { open, type FileHandle } from 'node:fs/promises'
import { PMTiles, TileType } from 'pmtiles'
import { InputError } from '@shared/errors'
import { boxOf, creditOf, notPictures, type TileFile } from './tile-file'

const PICTURES = [TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif]
const WORLD = { west: -180, south: -90, east: 180, north: 90 }
/** Far more than any tile or directory, so that a damaged length cannot exhaust the memory. */
const MAX_READ_BYTES = 64 * 2 ** 20

export async function openPmtiles(path: string): Promise<TileFile> {
  const file = await open(path)
  try {
    return await tilesIn(file, path)
  } catch (error) {
    await file.close()
    throw error
  }
}

async function tilesIn(file: FileHandle, path: string): Promise<TileFile> {
  const archive = new PMTiles({
    getKey: () => path,
    async getBytes(offset, length) {
      const bytes = new Uint8Array(Math.min(length, MAX_READ_BYTES))
      const { bytesRead } = await file.read(bytes, 0, bytes.length, offset)
      return { data: bytes.buffer.slice(0, bytesRead) }
    },
  })
  const { tileType, minLon, minLat, maxLon, maxLat, minZoom, maxZoom, ...header } = await archive.getHeader()
  if (!PICTURES.includes(tileType)) throw notPictures()
  if (header.tileDataOffset + (header.tileDataLength ?? 0) > (await file.stat()).size) {
    throw new InputError('The file is cut short.')
  }
  const { attribution } = Object(await archive.getMetadata())
  const bounds = boxOf([minLon, minLat, maxLon, maxLat]) ?? WORLD

  return {
    coverage: { bounds, minZoom, maxZoom, credit: creditOf(attribution) },
    warnings: [],
    async tile({ zoom, x, y }) {
      const found = await archive.getZxy(zoom, x, y)
      return found && new Uint8Array(found.data)
    },
    countTiles: async () => header.numAddressedTiles,
    close: () => file.close(),
  }
}
