import type { GeoTIFF, GeoTIFFImage, Pool } from 'geotiff'
import { decoderFor, imagesOf, opacityOf, subfileTypeOf, type PixelWindow } from '../../formats/terrain/tiff-samples'

/** The picture at one of its resolutions. */
export interface Level {
  width: number
  height: number
  /** Red, green, blue and opacity, row by row. */
  read(window: PixelWindow): Promise<Uint8ClampedArray>
}

const OVERVIEW_SUBFILE = 1
const BLACK_IS_ZERO = 1
const RGB = 2
const SAMPLED_SIDE = 1024

/** The full picture and its overviews, finest first. */
export async function levelsOf(tiff: GeoTIFF): Promise<Level[]> {
  const images = await imagesOf(tiff)
  const pictures = images
    .filter((image, index) => index === 0 || subfileTypeOf(image) === OVERVIEW_SUBFILE)
    .sort((a, b) => b.getWidth() - a.getWidth())
  const noData = images[0].getGDALNoData()
  const coarsest = pictures[pictures.length - 1]
  const gain = await gainOf(coarsest, await decoderFor(tiff, coarsest), noData)

  const levels = pictures.map(async (image): Promise<Level> => {
    const [pool, readOpacity] = [await decoderFor(tiff, image), await opacityOf(tiff, image)]
    return {
      width: image.getWidth(),
      height: image.getHeight(),
      async read(window) {
        const [red, green, blue] = await coloursOf(image, pool, window)
        const opacity = await readOpacity?.(window)
        const pixels = new Uint8ClampedArray(4 * red.length)
        for (let index = 0; index < red.length; index++) {
          const isVoid = red[index] === noData && green[index] === noData && blue[index] === noData
          pixels[4 * index] = red[index] * gain
          pixels[4 * index + 1] = green[index] * gain
          pixels[4 * index + 2] = blue[index] * gain
          pixels[4 * index + 3] = isVoid || opacity?.[index] === 0 ? 0 : 255
        }
        return pixels
      },
    }
  })
  return Promise.all(levels)
}

async function coloursOf(image: GeoTIFFImage, pool: Pool, window: PixelWindow): Promise<ArrayLike<number>[]> {
  if (!holdsIntensities(image)) return image.readRGB({ window, pool, interleave: false })
  if (image.getSamplesPerPixel() >= 3) return image.readRasters({ window, pool, samples: [0, 1, 2] })
  const [grey] = await image.readRasters({ window, pool, samples: [0] })
  return [grey, grey, grey]
}

/** Rather than indices to a palette, or another model of colour. */
function holdsIntensities(image: GeoTIFFImage): boolean {
  return [BLACK_IS_ZERO, RGB].includes(image.fileDirectory.getValue('PhotometricInterpretation') ?? BLACK_IS_ZERO)
}

/** Cameras fill only a part of 16 bits, so the brightest value in the middle of the picture is made white. */
async function gainOf(image: GeoTIFFImage, pool: Pool, noData: number | null): Promise<number> {
  if (image.getBitsPerSample() === 8 || !holdsIntensities(image)) return 1
  const [width, height] = [image.getWidth(), image.getHeight()]
  const [left, top] = [width, height].map((side) => Math.max(0, Math.floor((side - SAMPLED_SIDE) / 2)))
  let brightest = 0
  for (const band of await coloursOf(image, pool, [left, top, width - left, height - top])) {
    for (const value of Array.from(band)) if (value > brightest && value !== noData) brightest = value
  }
  return 255 / (brightest || 2 ** image.getBitsPerSample())
}
