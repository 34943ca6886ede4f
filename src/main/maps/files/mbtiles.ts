import { InputError } from '@shared/errors'
import type { Coverage } from '@shared/maps'
import { openDatabase, type Database } from '../../formats/sqlite'
import { cornerOf, imageTypeOf, rowFromSouth } from '../tile'
import { boxOf, creditOf, notPictures, type TileFile } from './tile-file'

export async function openMbtiles(path: string): Promise<TileFile> {
  const database = await openDatabase(path)
  try {
    return await tilesIn(database)
  } catch (error) {
    await database.close()
    throw error
  }
}

async function tilesIn({ rows, close }: Database): Promise<TileFile> {
  const tables = (await rows('SELECT name FROM sqlite_master')).flat()
  if (!tables.includes('tiles')) throw new InputError('This SQLite database holds no tiles.')
  const metadata = Object.fromEntries(tables.includes('metadata') ? await rows('SELECT name, value FROM metadata') : [])

  // The tiles are asked rather than the metadata, which is often incomplete.
  const [lowest] = await rows('SELECT zoom_level, tile_data FROM tiles ORDER BY zoom_level LIMIT 1')
  if (!lowest) throw new InputError('It holds no tiles.')
  if (!(lowest[1] instanceof Uint8Array && imageTypeOf(lowest[1]))) throw notPictures()
  const [[highest]] = await rows('SELECT zoom_level FROM tiles ORDER BY zoom_level DESC LIMIT 1')
  const [minZoom, maxZoom] = [Number(lowest[0]), Number(highest)]
  const bounds = boxOf(String(metadata.bounds).split(',').map(Number)) ?? (await extentAt(rows, maxZoom))

  return {
    coverage: { bounds, minZoom, maxZoom, credit: creditOf(metadata.attribution) },
    warnings: [],
    async tile(address) {
      const sql = 'SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ? LIMIT 1'
      const [data] = (await rows(sql, [address.zoom, address.x, rowFromSouth(address)])).flat()
      return data instanceof Uint8Array ? data : undefined
    },
    countTiles: async () => Number(await rows('SELECT count(*) FROM tiles')),
    close,
  }
}

async function extentAt(rows: Database['rows'], zoom: number): Promise<Coverage['bounds']> {
  const sql = 'SELECT min(tile_column), max(tile_column), min(tile_row), max(tile_row) FROM tiles WHERE zoom_level = ?'
  const [left, right, bottom, top] = (await rows(sql, [zoom])).flat().map(Number)
  const { lat: north, lon: west } = cornerOf({ zoom, x: left, y: rowFromSouth({ zoom, y: top }) })
  const { lat: south, lon: east } = cornerOf({ zoom, x: right + 1, y: rowFromSouth({ zoom, y: bottom }) + 1 })
  return { west, south, east, north }
}
