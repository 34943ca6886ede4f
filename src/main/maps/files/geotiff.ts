import { stat } from 'node:fs/promises'
import { fromFile, type GeoTIFF } from 'geotiff'
import { InputError } from '@shared/errors'
import { MAX_ZOOM } from '@shared/maps'
import { extentOf, parallelScale, wrapped } from '../../formats/bounds'
import { checkCount } from '../../formats/limits'
import type { ReadOptions } from '../../formats/read-options'
import { describeCrs } from '../../formats/terrain/geo-keys'
import { isPicture, latticeOf } from '../../formats/terrain/geotiff'
import { systemOf } from '../../formats/terrain/placement'
import { coordinatesAt, sampleAt } from '../../formats/terrain/raster'
import { imagesOf } from '../../formats/terrain/tiff-samples'
import { levelsOf } from './tiff-pixels'
import { creditOf, type TileFile } from './tile-file'
import { TILE_PX, warpedTile, type Locate } from './warp'

/** Decoded for any one tile. */
const MAX_PIXELS = 64_000_000
const EDGE_SHARES = [0, 0.25, 0.5, 0.75, 1]
const NO_OVERVIEWS = 'It is large and has no overviews, so it shows only from close up. Add them with gdaladdo or QGIS.'

export async function openGeoTiff(path: string, options: ReadOptions): Promise<TileFile> {
  const tiff = await fromFile(path)
  try {
    if ((await endOfPixels(tiff)) > (await stat(path)).size) throw new InputError('The file is cut short.')
    return await tilesIn(tiff, options)
  } catch (error) {
    await tiff.close()
    throw error
  }
}

/** Rather than heights. Only the file's directory is read. */
export async function holdsPicture(path: string): Promise<boolean> {
  const tiff = await fromFile(path)
  try {
    const image = await tiff.getImage()
    return isPicture(image) || image.getBitsPerSample() <= 8
  } finally {
    await tiff.close()
  }
}

async function endOfPixels(tiff: GeoTIFF): Promise<number> {
  const [{ fileDirectory, isTiled }] = await imagesOf(tiff)
  const starts = (await fileDirectory.loadValue(isTiled ? 'TileOffsets' : 'StripOffsets')) ?? [Infinity]
  const sizes = (await fileDirectory.loadValue(isTiled ? 'TileByteCounts' : 'StripByteCounts')) ?? [0]
  return Array.from(starts, Number).reduce((end, start, index) => Math.max(end, start + Number(sizes[index])), 0)
}

async function tilesIn(tiff: GeoTIFF, options: ReadOptions): Promise<TileFile> {
  const image = await tiff.getImage()
  checkCount('pixels in one block of the file', image.getTileWidth() * image.getTileHeight(), MAX_PIXELS)
  const keys = image.getGeoKeys() ?? {}
  const lattice = latticeOf(image, keys)
  const levels = await levelsOf(tiff)
  const [{ width, height }] = levels
  const warnings: string[] = []
  const warn = (text: string): void => void warnings.push(text)
  const { crs } = await systemOf(
    () => describeCrs(keys),
    { lattice, columns: width, rows: height },
    { ...options, warn },
  )
  const locate: Locate = (place) => {
    const [column, row] = sampleAt(lattice, crs.fromLatLon(place))
    return [(column + 0.5) / width, (row + 0.5) / height]
  }
  const places = EDGE_SHARES.flatMap((across) =>
    EDGE_SHARES.map((down) => crs.toLatLon(coordinatesAt(lattice, across * width - 0.5, down * height - 0.5))),
  )
  if (!places.every(({ lat }) => Math.abs(lat) <= 90.1)) throw new InputError('Its coordinates are not on the Earth.')
  const bounds = extentOf(places, places[(places.length - 1) / 2].lon)

  // Mercator stretches a degree of latitude.
  const northSouthDeg = (bounds.north - bounds.south) / parallelScale((bounds.north + bounds.south) / 2)
  const sideDeg = Math.sqrt((bounds.east - bounds.west) * northSouthDeg)
  /** The zoom at which a tile's pixels are as large as those of a level with this many. */
  const zoomOf = (pixels: number): number => Math.log2((360 * Math.sqrt(pixels)) / (TILE_PX * sideDeg))
  const clamped = (zoom: number): number => Math.max(0, Math.min(MAX_ZOOM, Math.ceil(zoom)))
  const coarsest = levels[levels.length - 1]
  const pixels = coarsest.width * coarsest.height
  const isTooLarge = pixels > MAX_PIXELS
  const maxZoom = clamped(zoomOf(width * height))
  const minZoom = clamped(zoomOf(isTooLarge ? (pixels * TILE_PX ** 2) / (MAX_PIXELS / 4) : (TILE_PX / 4) ** 2))

  return {
    coverage: {
      bounds: wrapped(bounds),
      minZoom: Math.min(minZoom, maxZoom),
      maxZoom,
      credit: creditOf((await image.fileDirectory.loadValue('Copyright'))?.replace(/\0/g, '')),
    },
    warnings: isTooLarge ? [...warnings, NO_OVERVIEWS] : warnings,
    async tile(address) {
      if (address.zoom < Math.min(minZoom, maxZoom)) return undefined
      const sharp = levels.filter((level) => zoomOf(level.width * level.height) >= address.zoom)
      return warpedTile(sharp.at(-1) ?? levels[0], locate, address)
    },
    close: async () => void (await tiff.close()),
  }
}
