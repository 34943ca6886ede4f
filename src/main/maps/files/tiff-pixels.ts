import type { GeoTIFF, GeoTIFFImage } from 'geotiff'

export type PixelWindow = [left: number, top: number, right: number, bottom: number]

/** The picture at one of its resolutions. */
export interface Level {
  width: number
  height: number
  /** Red, green, blue and opacity, row by row. */
  read(window: PixelWindow): Promise<Uint8ClampedArray>
}

const SUBFILE = { overview: 1, mask: 4 }
const BLACK_IS_ZERO = 1
const RGB = 2
const ALPHA_KINDS = [1, 2]
const SAMPLED_SIDE = 1024

/** The full picture and its overviews, finest first. */
export async function levelsOf(tiff: GeoTIFF): Promise<Level[]> {
  const images: GeoTIFFImage[] = []
  for (let index = 0, count = await tiff.getImageCount(); index < count; index++)
    images.push(await tiff.getImage(index))
  const kindOf = (image: GeoTIFFImage): number => Number(image.fileDirectory.getValue('NewSubfileType') ?? 0)
  const masks = images.filter((image) => kindOf(image) & SUBFILE.mask)
  const pictures = images
    .filter((image, index) => index === 0 || kindOf(image) === SUBFILE.overview)
    .sort((a, b) => b.getWidth() - a.getWidth())
  const noData = images[0].getGDALNoData()
  const gain = await gainOf(pictures[pictures.length - 1], noData)

  return pictures.map((image) => {
    const mask = masks.find((each) => each.getWidth() === image.getWidth())
    return {
      width: image.getWidth(),
      height: image.getHeight(),
      async read(window) {
        const [red, green, blue] = await coloursOf(image, window)
        const opacity = await opacityOf(image, mask, window)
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
}

async function coloursOf(image: GeoTIFFImage, window: PixelWindow): Promise<ArrayLike<number>[]> {
  if (!holdsIntensities(image)) return image.readRGB({ window, interleave: false })
  if (image.getSamplesPerPixel() >= 3) return image.readRasters({ window, samples: [0, 1, 2] })
  const [grey] = await image.readRasters({ window, samples: [0] })
  return [grey, grey, grey]
}

async function opacityOf(
  image: GeoTIFFImage,
  mask: GeoTIFFImage | undefined,
  window: PixelWindow,
): Promise<ArrayLike<number> | undefined> {
  if (mask) return (await mask.readRasters({ window }))[0]
  const extras = Array.from(image.fileDirectory.getValue('ExtraSamples') ?? [])
  const alpha = extras.findIndex((kind) => ALPHA_KINDS.includes(kind))
  if (alpha < 0) return undefined
  return (await image.readRasters({ window, samples: [image.getSamplesPerPixel() - extras.length + alpha] }))[0]
}

/** Rather than indices to a palette, or another model of colour. */
function holdsIntensities(image: GeoTIFFImage): boolean {
  return [BLACK_IS_ZERO, RGB].includes(image.fileDirectory.getValue('PhotometricInterpretation') ?? BLACK_IS_ZERO)
}

/** Cameras fill only a part of 16 bits, so the brightest value in the middle of the picture is made white. */
async function gainOf(image: GeoTIFFImage, noData: number | null): Promise<number> {
  if (image.getBitsPerSample() === 8 || !holdsIntensities(image)) return 1
  const [width, height] = [image.getWidth(), image.getHeight()]
  const [left, top] = [width, height].map((side) => Math.max(0, Math.floor((side - SAMPLED_SIDE) / 2)))
  let brightest = 0
  for (const band of await coloursOf(image, [left, top, width - left, height - top])) {
    for (const value of Array.from(band)) if (value > brightest && value !== noData) brightest = value
  }
  return 255 / (brightest || 2 ** image.getBitsPerSample())
}
