import type { GeoTIFF, GeoTIFFImage, Pool } from 'geotiff'
import { InputError } from '@shared/errors'

export type PixelWindow = [left: number, top: number, right: number, bottom: number]

const COMPRESSION = {
  none: 1,
  lzw: 5,
  jpeg: 7,
  deflate: 8,
  packBits: 32_773,
  oldDeflate: 32_946,
  lerc: 34_887,
  zstd: 50_000,
}
const UNREAD_COMPRESSIONS: Record<number, string | undefined> = {
  2: 'CCITT',
  3: 'CCITT',
  4: 'CCITT',
  6: 'old-style JPEG',
  34_712: 'JPEG 2000',
  34_925: 'LZMA',
  50_001: 'WebP',
  50_002: 'JPEG XL',
  52_546: 'JPEG XL',
}
const PREDICTOR = { none: 1, horizontal: 2, floatingPoint: 3 }
const SAMPLE_FORMAT = { unsigned: 1, signed: 2, float: 3 }
const SEPARATE_PLANES = 2
const MASK_SUBFILE = 4
const ALPHA_KINDS = [1, 2]
const REWRITE = 'Rewrite it, as with gdal_translate -co COMPRESS=DEFLATE.'

/** The picture or heights, then the overviews and masks. Call it before anything else reads the file. */
export async function imagesOf(tiff: GeoTIFF): Promise<GeoTIFFImage[]> {
  // The library reads a long list of blocks as little-endian, unless it reads it with the directory.
  if (!tiff.littleEndian) tiff.parser.eager = true
  const images: GeoTIFFImage[] = []
  for (let index = 0, count = await tiff.getImageCount(); index < count; index++)
    images.push(await tiff.getImage(index))
  return images
}

export function subfileTypeOf({ fileDirectory }: GeoTIFFImage): number {
  return Number(fileDirectory.getValue('NewSubfileType') ?? 0)
}

/** LERC keeps NaN in a mask, which the library drops: such samples come out as zeros. */
export function losesVoids(image: GeoTIFFImage): boolean {
  return compressionOf(image) === COMPRESSION.lerc && image.getSampleFormat() === SAMPLE_FORMAT.float
}

/** Reads zero where the file's mask or alpha band marks a void. Undefined if it has neither. */
export async function opacityOf(
  tiff: GeoTIFF,
  image: GeoTIFFImage,
): Promise<((window: PixelWindow) => Promise<ArrayLike<number>>) | undefined> {
  const mask = (await imagesOf(tiff)).find(
    (each) => subfileTypeOf(each) & MASK_SUBFILE && each.getWidth() === image.getWidth(),
  )
  const extras = Array.from(image.fileDirectory.getValue('ExtraSamples') ?? [])
  const alpha = extras.findIndex((kind) => ALPHA_KINDS.includes(kind))
  if (!mask && alpha < 0) return undefined
  const [source, sample] = mask ? [mask, 0] : [image, image.getSamplesPerPixel() - extras.length + alpha]
  const pool = await decoderFor(tiff, source)
  return async (window) => (await source.readRasters({ window, samples: [sample], pool }))[0]
}

/**
 * The `pool` to read an image with. It refuses now what could not be decoded later.
 *
 * The library undoes predictors and fills sparse blocks as if every file were little-endian. So this hands it
 * little-endian blocks, and tells the image that they are.
 */
export async function decoderFor(tiff: GeoTIFF, image: GeoTIFFImage): Promise<Pool> {
  checkDecodable(image)
  // Writers disagree on the order of its bytes: GDAL 3.6 reads noise from a file that it wrote itself.
  if (!tiff.littleEndian && (await image.fileDirectory.loadValue('Predictor')) === PREDICTOR.floatingPoint) {
    throw new InputError(
      'It is big-endian with a floating-point predictor, which programs write in different ways. Export it again, little-endian or without the predictor.',
    )
  }
  const { getDecoder } = await import('geotiff')
  const bits = image.getBitsPerSample()
  const sampleBytes = bits % 8 === 0 ? bits / 8 : 1
  const pixelBytes = sampleBytes * (image.planarConfiguration === SEPARATE_PLANES ? 1 : image.getSamplesPerPixel())
  image.littleEndian = true

  const bindParameters: Pool['bindParameters'] = (compression, parameters) => {
    const isHorizontal = parameters.predictor === PREDICTOR.horizontal
    const decoder = getDecoder(compression, isHorizontal ? { ...parameters, predictor: PREDICTOR.none } : parameters)
    return {
      async decode(packed) {
        const block = await (await decoder).decode(packed)
        if (!tiff.littleEndian) swapBytes(Buffer.from(block), sampleBytes)
        if (isHorizontal) addUpRows(new Uint8Array(block), sampleBytes, pixelBytes, pixelBytes * image.getTileWidth())
        return block
      },
    }
  }
  return { bindParameters } as Pool
}

function compressionOf({ fileDirectory }: GeoTIFFImage): number {
  return fileDirectory.getValue('Compression') ?? COMPRESSION.none
}

function checkDecodable(image: GeoTIFFImage): void {
  const [compression, bits, format] = [compressionOf(image), image.getBitsPerSample(), image.getSampleFormat()]
  if (!Object.values(COMPRESSION).includes(compression)) {
    const method = UNREAD_COMPRESSIONS[compression] ?? `method ${compression}`
    throw new InputError(`It is compressed with ${method}, which Oxturn does not read. ${REWRITE}`)
  }
  const isKnown =
    format === SAMPLE_FORMAT.float
      ? [16, 32, 64].includes(bits)
      : (format === SAMPLE_FORMAT.unsigned && bits < 16) ||
        (format <= SAMPLE_FORMAT.signed && [8, 16, 32].includes(bits))
  if (!isKnown || (compression === COMPRESSION.jpeg && bits !== 8)) {
    throw new InputError(
      `Oxturn does not read its kind of ${bits}-bit samples. Rewrite it, as with gdal_translate -ot Float32 for heights or -ot Byte for imagery.`,
    )
  }
}

function swapBytes(bytes: Buffer, sampleBytes: number): void {
  if (sampleBytes === 2) bytes.swap16()
  if (sampleBytes === 4) bytes.swap32()
  if (sampleBytes === 8) bytes.swap64()
}

/** Each sample is stored as its difference from that of the pixel before. Adding by bytes serves every size. */
function addUpRows(bytes: Uint8Array, sampleBytes: number, pixelBytes: number, rowBytes: number): void {
  for (let row = 0; row < bytes.length; row += rowBytes) {
    for (let sample = row + pixelBytes; sample < row + rowBytes; sample += sampleBytes) {
      for (let at = sample, sum = 0; at < sample + sampleBytes; at++) {
        sum = bytes[at] + bytes[at - pixelBytes] + (sum >> 8)
        bytes[at] = sum
      }
    }
  }
}
