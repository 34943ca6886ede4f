import type { GeoTIFFImage } from 'geotiff'
import { InputError, messageOf } from '@shared/errors'
import { blame, startsWith, type InputFile } from '../input'
import { checkCount, MAX_TERRAIN_SAMPLES } from '../limits'
import { forFile, HEIGHT_UNITS_M, type ReadOptions } from '../read-options'
import { describeCrs, numberKey, UNITS_M, type GeoKeys } from './geo-keys'
import { geoidUnder } from './geoid'
import { heightUnitM, namedUnitM, systemOf } from './placement'
import { coordinatesAt, groundOrVoid, type Lattice, type Raster } from './raster'
import { isNoData, type Sidecar } from './sidecar'
import { decoderFor, imagesOf, losesVoids, opacityOf, type PixelWindow } from './tiff-samples'
import { withoutZeroFill } from './zero-fill'

const SIGNATURES = [
  [0x49, 0x49, 0x2a, 0],
  [0x4d, 0x4d, 0, 0x2a],
  [0x49, 0x49, 0x2b, 0],
  [0x4d, 0x4d, 0, 0x2b],
]
const PIXEL_IS_POINT = 2
const VERTICAL_SYSTEMS_IN_FEET = [5702, 6130, 6360, 8052, 8228]
const ELLIPSOIDAL_SYSTEMS = [4937, 4979, 5030, 6319]

interface OpenTiff {
  image: GeoTIFFImage
  keys: GeoKeys
  band: Record<string, unknown>
  /** The first band as it is stored, with NaN for the voids that the file marks. */
  readValues: Raster['read']
}

export function isTiff(file: Pick<InputFile, 'bytes'>): boolean {
  return SIGNATURES.some((signature) => startsWith(file, signature))
}

export function isPicture(image: GeoTIFFImage): boolean {
  return image.getSamplesPerPixel() > 2 && image.getBitsPerSample() <= 16
}

export async function geoTiffRaster({ name, bytes }: InputFile, sidecar: Sidecar, given: ReadOptions): Promise<Raster> {
  const options = forFile(name, given)
  const { warn } = options
  const { image, keys, band, readValues } = await open(bytes, sidecar).catch((error: unknown) =>
    Promise.reject(damaged(error)),
  )
  if (image.getBitsPerSample() <= 8) warn('Its values have 8 bits. Check that they are heights, not shades of grey.')
  const isEllipsoidal = ['VerticalCSType', 'GeographicType'].some((key) =>
    ELLIPSOIDAL_SYSTEMS.includes(numberKey(keys, key) ?? NaN),
  )
  if (isEllipsoidal) warn('Its heights are above the ellipsoid, and were brought to sea level with the EGM96 geoid.')
  checkCount('samples in one block of the file', image.getTileWidth() * image.getTileHeight(), MAX_TERRAIN_SAMPLES)
  const extent = { lattice: latticeOf(image, keys), columns: image.getWidth(), rows: image.getHeight() }
  const { crs, crsId } = await systemOf(() => describeCrs(keys), extent, options)
  const unitName = String(band.UNITTYPE ?? sidecar.unit)
  const unitM = namedUnitM(unitName) ?? declaredUnitM(keys) ?? heightUnitM(unitName, crs, options)
  const [scaleM, offsetM] = [
    Number(band.SCALE ?? sidecar.scale ?? 1) * unitM,
    Number(band.OFFSET ?? sidecar.offset ?? 0) * unitM,
  ]
  const readScaled: Raster['read'] = async (window) => {
    const values = await readValues(window).catch((error: unknown) => Promise.reject(blame(name, damaged(error))))
    return scaleM === 1 ? values : values.map((value) => value * scaleM)
  }
  const readKnown = withoutZeroFill({ name, crs, crsId, ...extent, read: readScaled }, options)
  return {
    name,
    crs,
    crsId,
    ...extent,
    async read(window) {
      const geoidM = isEllipsoidal ? await geoidUnder(window, extent.lattice, crs) : () => 0
      return (await readKnown(window)).map((heightM, index) => groundOrVoid(heightM + offsetM - geoidM(index)))
    },
  }
}

async function open(bytes: Uint8Array, sidecar: Sidecar): Promise<OpenTiff> {
  const { fromArrayBuffer } = await import('geotiff')
  const { buffer } = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes)
  const tiff = await fromArrayBuffer(buffer as ArrayBuffer)
  const [image] = await imagesOf(tiff)
  if (isPicture(image)) throw new InputError('This is a picture, not a grid of heights. Import it as a map.')
  const [pool, readOpacity] = [await decoderFor(tiff, image), await opacityOf(tiff, image)]
  const blockSizes = await image.fileDirectory.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts')
  const declaredVoid = image.getGDALNoData()
  const noData = Math.fround(declaredVoid ?? NaN)
  // The decoder fills the missing blocks of a sparse file with zeros, unless it has a number for voids.
  const isZeroVoid = (Array.from(blockSizes ?? [], Number).includes(0) && !declaredVoid) || losesVoids(image)
  return {
    image,
    keys: image.getGeoKeys() ?? {},
    band: (await image.getGDALMetadata(0)) ?? {},
    async readValues({ left, top, right, bottom }) {
      const window: PixelWindow = [left, top, right, bottom]
      const [values] = await image.readRasters({ window, samples: [0], pool })
      const opacity = await readOpacity?.(window)
      return new Float32Array(values).map((value, index) =>
        value === noData || isNoData(value, sidecar) || (isZeroVoid && value === 0) || opacity?.[index] === 0
          ? NaN
          : value,
      )
    },
  }
}

function damaged(cause: unknown): InputError {
  if (cause instanceof InputError) return cause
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

function declaredUnitM(keys: GeoKeys): number | undefined {
  const isInFeet = VERTICAL_SYSTEMS_IN_FEET.includes(numberKey(keys, 'VerticalCSType') ?? NaN)
  return UNITS_M[numberKey(keys, 'VerticalUnits') ?? NaN] ?? (isInFeet ? HEIGHT_UNITS_M.ft : undefined)
}
