import { open } from 'node:fs/promises'
import { InputError, messageOf } from '@shared/errors'
import { isGeoPackage, SCHEMA_BYTES, tileFormatOf } from '../../formats/other-kinds'
import type { ReadOptions } from '../../formats/read-options'
import { isTiff } from '../../formats/terrain/geotiff'
import type { MapFormat, TileFile } from './tile-file'

/** Loaded on demand: each brings a large library. */
const OPENERS: Record<MapFormat, () => Promise<(path: string, options: ReadOptions) => Promise<TileFile>>> = {
  MBTiles: async () => (await import('./mbtiles')).openMbtiles,
  PMTiles: async () => (await import('./pmtiles')).openPmtiles,
  GeoTIFF: async () => (await import('./geotiff')).openGeoTiff,
}

/** A GeoTIFF of heights is terrain, not a map. So is whatever cannot be read: those readers say what is wrong. */
export async function isMapFile(path: string): Promise<boolean> {
  try {
    const format = formatOf(await startOf(path))
    return format === 'GeoTIFF' ? await (await import('./geotiff')).holdsPicture(path) : format !== undefined
  } catch {
    return false
  }
}

export async function openMap(path: string, options: ReadOptions = {}): Promise<TileFile & { format: MapFormat }> {
  const bytes = await startOf(path).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(error.code === 'ENOENT' ? 'The file is no longer there.' : messageOf(error))
  })
  if (isGeoPackage({ bytes }))
    throw new InputError('This is a GeoPackage. Open it for its shapes, or export its imagery as MBTiles or GeoTIFF.')
  const format = formatOf(bytes)
  if (!format) throw new InputError('Maps are read from MBTiles, PMTiles and GeoTIFF, and this is none of them.')
  try {
    return { format, ...(await (await OPENERS[format]())(path, options)) }
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`The ${format} file is damaged or cut short (${messageOf(error)}).`)
  }
}

async function startOf(path: string): Promise<Uint8Array> {
  const file = await open(path)
  return (await file.read(Buffer.alloc(SCHEMA_BYTES), 0, SCHEMA_BYTES, 0).finally(() => file.close())).buffer
}

function formatOf(bytes: Uint8Array): MapFormat | undefined {
  return isTiff({ bytes }) ? 'GeoTIFF' : tileFormatOf({ bytes })
}
