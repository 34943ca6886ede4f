import type { GeoTIFFImage } from 'geotiff'
import { InputError, messageOf } from '@shared/errors'
import { crsOf, SHIFTED_DATUM, type Crs } from '../crs/crs'
import { blame, startsWith, type InputFile } from '../input'
import { checkCount, MAX_TERRAIN_SAMPLES } from '../limits'
import { forFile, HEIGHT_UNITS_M, type ReadOptions } from '../read-options'
import { describeCrs, numberKey, UNITS_M, type GeoKeys } from './geo-keys'
import { geoidUnder } from './geoid'
import { coordinatesAt, groundOrVoid, type Lattice, type Raster } from './raster'

const SIGNATURES = [
  [0x49, 0x49, 0x2a, 0],
  [0x4d, 0x4d, 0, 0x2a],
  [0x49, 0x49, 0x2b, 0],
  [0x4d, 0x4d, 0, 0x2b],
]
const PIXEL_IS_POINT = 2
const VERTICAL_SYSTEMS_IN_FEET = [5702, 6130, 6360, 8052, 8228]
const ELLIPSOIDAL_SYSTEMS = [4937, 4979, 5030, 6319]

export function isTiff(file: Pick<InputFile, 'bytes'>): boolean {
  return SIGNATURES.some((signature) => startsWith(file, signature))
}

export function isPicture(image: GeoTIFFImage): boolean {
  return image.getSamplesPerPixel() > 2 && image.getBitsPerSample() <= 16
}

export async function geoTiffRaster({ name, bytes }: InputFile, options: ReadOptions): Promise<Raster> {
  const { warn } = forFile(name, options)
  const { image, keys, band, isSparse } = await open(bytes).catch((error: unknown) => Promise.reject(damaged(error)))
  if (isPicture(image)) throw new InputError('This is a picture, not a grid of heights. Import it as a map.')
  if (image.getBitsPerSample() <= 8) warn('Its values have 8 bits. Check that they are heights, not shades of grey.')
  const isEllipsoidal = ['VerticalCSType', 'GeographicType'].some((key) =>
    ELLIPSOIDAL_SYSTEMS.includes(numberKey(keys, key) ?? NaN),
  )
  if (isEllipsoidal) warn('Its heights are above the ellipsoid, and were brought to sea level with the EGM96 geoid.')
  checkCount('samples in one block of the file', image.getTileWidth() * image.getTileHeight(), MAX_TERRAIN_SAMPLES)
  const lattice = latticeOf(image, keys)
  const { crs, crsId } = await systemOf(keys, options)
  if (crs.isShifted) warn(SHIFTED_DATUM)
  const unitM = heightUnitM(keys, String(band.UNITTYPE), crs, options)
  const [scale, offset] = [Number(band.SCALE ?? 1), Number(band.OFFSET ?? 0)]
  // The decoder fills the missing blocks of a sparse file with zeros, unless it has a number for voids.
  const declaredVoid = image.getGDALNoData()
  const noData = Math.fround(isSparse ? declaredVoid || 0 : (declaredVoid ?? NaN))
  return {
    name,
    crs,
    crsId,
    lattice,
    columns: image.getWidth(),
    rows: image.getHeight(),
    async read(window) {
      const { left, top, right, bottom } = window
      const geoidM = isEllipsoidal ? await geoidUnder(window, lattice, crs) : () => 0
      const [values] = await image
        .readRasters({ window: [left, top, right, bottom], samples: [0] })
        .catch((error: unknown) => Promise.reject(blame(name, damaged(error))))
      return new Float32Array(values).map((value, index) =>
        value === noData ? NaN : groundOrVoid((value * scale + offset) * unitM - geoidM(index)),
      )
    },
  }
}

async function open(
  bytes: Uint8Array,
): Promise<{ image: GeoTIFFImage; keys: GeoKeys; band: Record<string, unknown>; isSparse: boolean }> {
  const { fromArrayBuffer } = await import('geotiff')
  const { buffer } = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes)
  const image = await (await fromArrayBuffer(buffer as ArrayBuffer)).getImage()
  const blockSizes = await image.fileDirectory.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts')
  return {
    image,
    keys: image.getGeoKeys() ?? {},
    band: (await image.getGDALMetadata(0)) ?? {},
    isSparse: Array.from(blockSizes ?? [], Number).includes(0),
  }
}

function damaged(cause: unknown): InputError {
  return new InputError(`The GeoTIFF is damaged, cut short or packed in a way that is not known (${messageOf(cause)}).`)
}

export function latticeOf({ fileDirectory }: GeoTIFFImage, keys: GeoKeys): Lattice {
  const matrix = fileDirectory.getValue('ModelTransformation')
  const tie = fileDirectory.getValue('ModelTiepoint')
  const size = fileDirectory.getValue('ModelPixelScale')
  const centre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5
  if (tie && size?.[0] && size[1]) {
    const tied: Lattice = { origin: [tie[3], tie[4]], columnStep: [size[0], 0], rowStep: [0, -size[1]] }
    return { ...tied, origin: coordinatesAt(tied, centre - tie[0], centre - tie[1]) }
  }
  if (!matrix) throw new InputError('This TIFF does not say where it lies. Export it as a GeoTIFF.')
  const corner: Lattice = {
    origin: [matrix[3], matrix[7]],
    columnStep: [matrix[0], matrix[4]],
    rowStep: [matrix[1], matrix[5]],
  }
  return { ...corner, origin: coordinatesAt(corner, centre, centre) }
}

export async function systemOf(keys: GeoKeys, { crs: given }: ReadOptions): Promise<Pick<Raster, 'crs' | 'crsId'>> {
  try {
    const crsId = describeCrs(keys)
    return { crsId, crs: await crsOf(crsId) }
  } catch (error) {
    if (given) return { crsId: given, crs: await crsOf(given) }
    throw new InputError(`${messageOf(error)} Give it, as in --crs EPSG:25833, or export the file in WGS 84.`)
  }
}

function heightUnitM(keys: GeoKeys, unitName: string, crs: Crs, { heightUnit }: ReadOptions): number {
  const declared = UNITS_M[numberKey(keys, 'VerticalUnits') ?? NaN]
  if (declared) return declared
  if (
    /\b(ft|foot|feet)/i.test(unitName) ||
    VERTICAL_SYSTEMS_IN_FEET.includes(numberKey(keys, 'VerticalCSType') ?? NaN)
  ) {
    return HEIGHT_UNITS_M.ft
  }
  if (/^m(et(er|re)s?)?$/i.test(unitName)) return HEIGHT_UNITS_M.m
  if (heightUnit) return HEIGHT_UNITS_M[heightUnit]
  if (crs.unitM === 1) return HEIGHT_UNITS_M.m
  throw new InputError(
    'Its map is in feet, and it does not say whether its heights are too. Give --height-unit ft or m.',
  )
}
