import { InputError } from '@shared/errors'
import { unpack } from '../archive'
import { blame, extensionOf, SHAPEFILE_PARTS, type InputFile } from '../input'
import { checkCount, MAX_VERTICES } from '../limits'
import { headOf } from '../text'
import { warnOnConsole, type ReadOptions } from '../read-options'
import { layerOf } from './layer'
import { locate } from './locate'
import type { Shape } from './shape'

const FORMATS = 'GeoJSON, KML, KMZ, Shapefile, GPX, OSM XML, WKT, .poly, CSV of coordinates or QGroundControl .plan'

/** Sidecars, styles and pictures, which travel with shapes and hold none. */
const COMPANIONS =
  /\.(shx|dbf|prj|cpg|sb[nx]|qix|qpj|qmd|qml|lyr|sld|(shp|aux)\.xml|png|jpe?g|gif|svg|dae|xsl|pdf|html?|md)$/i

/** Every shape in the files, on WGS 84. In a folder or archive, a file of no known format is left out with a warning. */
export async function readShapes(input: InputFile[], options: ReadOptions): Promise<Shape[]> {
  const { warn = warnOnConsole } = options
  const files = unpack(input)
  const candidates = files.length === 1 ? files : files.filter(({ name }) => !COMPANIONS.test(name))
  const layers: Shape[][] = []
  const unknown: InputFile[] = []
  let vertices = 0
  for (const file of candidates) {
    try {
      const layer = layerOf(file, files, (text) => warn(`${file.name}: ${text}`))
      if (!layer) {
        unknown.push(file)
        continue
      }
      for (const { paths } of layer.shapes) for (const path of paths) vertices += path.length
      checkCount('vertices', vertices, MAX_VERTICES)
      layers.push(await locate(layer, options))
    } catch (error) {
      throw blame(file.name, error)
    }
  }
  if (layers.length === 0) throw new InputError(`${nameOfInput(input)}: ${whyUnreadable(files)}`)
  for (const { name } of unknown) warn(`${name}: Left out, as its format is not known.`)
  return layers.flat()
}

export function nameOfInput(files: InputFile[]): string {
  const main = files.find(({ name }) => !COMPANIONS.test(name)) ?? files.at(0)
  return main?.name ?? 'The input'
}

function whyUnreadable(files: InputFile[]): string {
  const extensions = files.map(({ name }) => extensionOf(name))
  if (files.every((file) => headOf(file) === '')) return 'The file is empty.'
  if (extensions.includes('.shp')) return 'The .shp file is damaged.'
  if (extensions.some((extension) => SHAPEFILE_PARTS.includes(extension))) return 'The Shapefile lacks its .shp file.'
  return `The format is not known. Fields and roads are read from ${FORMATS}.`
}
