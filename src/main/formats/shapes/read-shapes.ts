import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import { unpack } from '../archive'
import { blame, extensionOf, SHAPEFILE_PARTS, type InputFile } from '../input'
import { checkCount, MAX_VERTICES } from '../limits'
import { otherUseOf } from '../other-kinds'
import { headOf } from '../text'
import { forFile, warnOnConsole, type ReadOptions } from '../read-options'
import { layerOf } from './layer'
import { locate } from './locate'
import type { Shape } from './shape'

const FORMATS = 'GeoJSON, KML, KMZ, Shapefile, GPX, OSM XML, WKT, .poly, CSV of coordinates or QGroundControl .plan'

/** Sidecars, styles and pictures, which travel with shapes and hold none. */
const COMPANIONS =
  /\.(shx|dbf|prj|cpg|sb[nx]|qix|qpj|qmd|qml|lyr|sld|(shp|aux)\.xml|png|jpe?g|gif|svg|dae|xsl|pdf|html?|md)$/i

/** Notes and attribute tables travel with shapes too, and may look like a bad list of coordinates. */
const PLAIN_TEXT = ['', '.txt', '.csv', '.tsv']

/** Every shape in the files, on WGS 84. What a folder or archive holds besides is left out with a warning. */
export async function readShapes(input: InputFile[], options: ReadOptions): Promise<Shape[]> {
  const { warn = warnOnConsole } = options
  const files = unpack(input)
  const layers: Shape[][] = []
  const leftOut: { name: string; reason?: string }[] = []
  let vertices = 0
  for (const file of files.filter(({ name }) => files.length === 1 || !COMPANIONS.test(name))) {
    const { name } = file
    const fileOptions = forFile(name, options)
    try {
      const layer = layerOf(file, files, fileOptions)
      vertices += sumBy(layer?.shapes ?? [], ({ paths }) => sumBy(paths, ({ length }) => length))
      checkCount('vertices', vertices, MAX_VERTICES)
      if (layer) layers.push(await locate(layer, fileOptions))
      else leftOut.push({ name })
    } catch (error) {
      if (!(error instanceof InputError && PLAIN_TEXT.includes(extensionOf(name)))) throw blame(name, error)
      leftOut.push({ name, reason: error.message })
    }
  }
  if (layers.length === 0) {
    const { name = nameOfInput(input), reason = whyUnreadable(files) } = leftOut.find((each) => each.reason) ?? {}
    throw new InputError(`${name}: ${reason}`)
  }
  for (const { name, reason = 'Its format is not known.' } of leftOut) warn(`${name} was left out: ${reason}`)
  return layers.flat()
}

export function nameOfInput(files: InputFile[]): string {
  const main = files.find(({ name }) => !COMPANIONS.test(name)) ?? files.at(0)
  return main?.name ?? 'The input'
}

function whyUnreadable(files: InputFile[]): string {
  const extensions = files.map(({ name }) => extensionOf(name))
  const otherUse = files.map(otherUseOf).find(Boolean)
  if (otherUse) return otherUse
  if (files.every((file) => headOf(file) === '')) return 'The file is empty.'
  if (extensions.includes('.csv')) return 'No row has a pair of coordinates or a WKT geometry.'
  if (extensions.some((extension) => extension.endsWith('json'))) return 'It is not GeoJSON.'
  if (extensions.includes('.shp')) return 'The .shp file is damaged.'
  if (extensions.some((extension) => SHAPEFILE_PARTS.includes(extension))) return 'The Shapefile lacks its .shp file.'
  return `The format is not known. Fields and roads are read from ${FORMATS}.`
}
