import { InputError } from '@shared/errors'
import { unpack } from '../archive'
import { blame, extensionOf, isPartOf, SHAPEFILE_PARTS, type InputFile } from '../input'
import { checkCount, MAX_VERTICES } from '../limits'
import { otherUseOf } from '../other-kinds'
import { headOf, isBinary } from '../text'
import { forFile, warnOnConsole, type ReadOptions } from '../read-options'
import { isPartOfTaskData } from './isoxml'
import { layersOf } from './layer'
import { locate, verticesIn } from './locate'
import type { Shape } from './shape'

const FORMATS =
  'GeoJSON, KML, KMZ, Shapefile, GeoPackage, ISOXML, GPX, OSM XML or PBF, WKT, .poly, .fen, CSV of coordinates, QGroundControl .plan, ED-269, ED-318 or OpenAir'

/** Sidecars, styles and pictures, which travel with shapes and hold none. */
const COMPANIONS =
  /\.(shx|dbf|prj|cpg|sb[nx]|qix|qpj|qmd|qml|lyr|sld|(shp|aux)\.xml|png|jpe?g|gif|svg|dae|xsl|pdf|html?|md|gpkg-(wal|shm))$/i

/** Notes and attribute tables travel with shapes too, and may look like a bad list of coordinates. */
const PLAIN_TEXT = ['', '.txt', '.csv', '.tsv']

const NOTE_NAME = /(^|\/)(read[ _-]?me|licen[cs]e|copying|notice)[^/]*$/i
/** Two numbers side by side, each with the digits of an angle or of metres on a map. */
const COORDINATES = /(\d[.,]\d{3,}|\d{6,}|\d[°:] ?\d)\D.{0,20}(\d[.,]\d{3,}|\d{6,}|\d[°:] ?\d)/

/** Every shape in the files, on WGS 84. What a folder or archive holds besides is left out with a warning. */
export async function readShapes(input: InputFile[], options: ReadOptions): Promise<Shape[]> {
  const { warn = warnOnConsole } = options
  const files = unpack(input)
  const layers: Shape[][] = []
  const leftOut: { file: InputFile; reason?: string }[] = []
  let vertices = 0
  const isCompanion = (file: InputFile): boolean => COMPANIONS.test(file.name) || isPartOfTaskData(file, files)
  for (const file of files.filter((file) => files.length === 1 || !isCompanion(file))) {
    const { name } = file
    const fileOptions = forFile(name, options)
    try {
      const found = await layersOf(file, files, fileOptions)
      for (const layer of found) {
        checkCount('vertices', (vertices += verticesIn(layer.shapes)), MAX_VERTICES)
        layers.push(await locate(layer, fileOptions))
      }
      if (found.length === 0) leftOut.push({ file })
    } catch (error) {
      if (!(error instanceof InputError && PLAIN_TEXT.includes(extensionOf(name)))) throw blame(name, error)
      leftOut.push({ file, reason: error.message })
    }
  }
  if (layers.length === 0) {
    const { file, reason = whyUnreadable(files) } = leftOut.find((each) => each.reason) ?? {}
    throw new InputError(`${file?.name ?? nameOfInput(input)}: ${reason}`)
  }
  for (const { file, reason = 'Its format is not known.' } of leftOut) {
    if (options.mustBeWhole && mayHoldShapes(file))
      throw new InputError(`${file.name}: ${reason} It may hold zones: mend it, or leave it out of the input.`)
    warn(`${file.name} was left out: ${reason}`)
  }
  const lone = options.mustBeWhole && files.find((file) => lacksItsShapes(file, files))
  if (lone) throw new InputError(`${lone.name}: The Shapefile lacks its .shp file.`)
  return layers.flat()
}

/** Anything but a raster, a map, an empty file or a note. */
function mayHoldShapes(file: InputFile): boolean {
  if (otherUseOf(file) || NOTE_NAME.test(file.name) || file.bytes.length === 0) return false
  return !['', '.txt'].includes(extensionOf(file.name)) || isBinary(file) || COORDINATES.test(headOf(file))
}

function lacksItsShapes({ name }: InputFile, files: InputFile[]): boolean {
  const isItsShp = (other: InputFile): boolean => extensionOf(other.name) === '.shp' && isPartOf(name, other.name)
  return extensionOf(name) === '.shx' && !files.some(isItsShp)
}

export function nameOfInput(files: InputFile[]): string {
  const main = files.find((file) => !COMPANIONS.test(file.name) && !isPartOfTaskData(file, files)) ?? files.at(0)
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
  return `The format is not known. Fields, zones and roads are read from ${FORMATS}.`
}
