import { InputError } from '@shared/errors'
import { WGS84 } from '../crs/crs'
import { extensionOf, isPartOf, within, type InputFile } from '../input'
import { checkCount, MAX_TERRAIN_SAMPLES } from '../limits'
import { parseDecimal } from '../numbers'
import { forFile, type FileOptions, type ReadOptions } from '../read-options'
import { decodeText, headOf, utf16Of } from '../text'
import { heightUnitM, namedUnitM, systemOf } from './placement'
import { cropped, groundOrVoid, type Lattice, type Raster } from './raster'
import { isNoData, type Sidecar } from './sidecar'
import { withoutZeroFill } from './zero-fill'

const HEADER_LINE =
  /[\s;"]*(ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata_value)[\s;"]+([^\s;"]+)/giy
const VOID = /^(-?nan|null|\*|-?1\.#QNAN\w*|-?1\.#IND\w*)$/i
/** A larger cell is in metres, even where its corner could be a longitude and latitude. */
const MAX_CELL_DEG = 0.05

type Header = Map<string, string>

export function isAsciiGrid(file: InputFile): boolean {
  const { header } = headerOf(headOf(file))
  return header.has('ncols') && header.has('nrows')
}

/** An Esri ASCII grid: a header, then the heights row by row from the north. */
export async function asciiGridRaster(
  file: InputFile,
  others: InputFile[],
  sidecar: Sidecar,
  given: ReadOptions,
): Promise<Raster> {
  const options = forFile(file.name, given)
  const text = textOf(file)
  const { header, end } = headerOf(text)
  const [columns, rows] = [numberIn(header, 'ncols'), numberIn(header, 'nrows')]
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0))
    throw new InputError('Its ncols and nrows must be whole numbers above zero.')
  checkCount('heights', columns * rows, MAX_TERRAIN_SAMPLES)
  const lattice = latticeOf(header, rows)
  const prj = others.find(({ name }) => extensionOf(name) === '.prj' && isPartOf(file.name, name))
  const wkt = prj && decodeText(prj.bytes).trim()
  const { crs, crsId } = await systemOf(() => wkt || assumedCrs(lattice, options), { lattice, columns, rows }, options)
  const unitM =
    namedUnitM(sidecar.unit) ?? heightUnitM(/VERT_?CS\[.*UNIT\["([^"]*)"/s.exec(wkt ?? '')?.[1] ?? '', crs, options)

  const noData = parseDecimal(header.get('nodata_value') ?? '')
  const { scale = 1, offset = 0 } = sidecar
  const toMetres = (value: number): number =>
    value === noData || isNoData(value, sidecar) ? NaN : value * scale * unitM
  let heightsM: Float32Array | undefined
  const read: Raster['read'] = async (window) => {
    heightsM ??= within(file.name, () => valuesOf(text.slice(end), columns, rows, toMetres))
    return cropped(heightsM, columns, window)
  }
  const raster = { name: file.name, crs, crsId, lattice, columns, rows, read }
  const readKnown = withoutZeroFill(raster, options)
  return {
    ...raster,
    read: async (window) => (await readKnown(window)).map((heightM) => groundOrVoid(heightM + offset * unitM)),
  }
}

/** Grids outgrow the limit on other text, but are parsed into less than their own size. */
function textOf({ bytes }: InputFile): string {
  if (utf16Of(bytes)) return decodeText(bytes)
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
}

function headerOf(text: string): { header: Header; end: number } {
  const header: Header = new Map()
  let end = 0
  for (const [line, key, value] of text.matchAll(HEADER_LINE)) {
    header.set(key.toLowerCase().replace('centre', 'center'), value)
    end += line.length
  }
  return { header, end }
}

function numberIn(header: Header, ...keys: string[]): number {
  const value = parseDecimal(keys.map((key) => header.get(key)).find(Boolean) ?? '')
  if (Number.isNaN(value)) throw new InputError(`Its header has no number for ${keys.join(' or ')}.`)
  return value
}

function latticeOf(header: Header, rows: number): Lattice {
  const [dx, dy] = [numberIn(header, 'dx', 'cellsize'), numberIn(header, 'dy', 'cellsize')]
  if (!(dx > 0 && dy > 0)) throw new InputError('Its cell size must be above zero.')
  const centre = (axis: string, step: number): number =>
    numberIn(header, `${axis}llcenter`, `${axis}llcorner`) + (header.has(`${axis}llcenter`) ? 0 : step / 2)
  return { origin: [centre('x', dx), centre('y', dy) + (rows - 1) * dy], columnStep: [dx, 0], rowStep: [0, -dy] }
}

function assumedCrs({ origin: [x, y], columnStep: [dx] }: Lattice, { crs, warn }: FileOptions): string {
  if (Math.abs(x) > 360 || Math.abs(y) > 90 || dx > MAX_CELL_DEG)
    throw new InputError('It has no .prj file to name its coordinate system.')
  if (!crs) warn('It has no .prj file, and was read as longitude and latitude on WGS 84.')
  return WGS84
}

/** Lines may be wrapped anywhere, so only the count of the values shows that none is lost. */
function valuesOf(text: string, columns: number, rows: number, convert: (value: number) => number): Float32Array {
  const values = new Float32Array(columns * rows)
  let count = 0
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z.
  for (const [word] of text.matchAll(/[^\s;"\0\x1a]+/g)) {
    const value = Number(word.replace(',', '.'))
    if (Number.isNaN(value) && !VOID.test(word))
      throw new InputError(`"${word.slice(0, 40)}" in row ${Math.floor(count / columns) + 1} is not a height.`)
    values[count++] = convert(value)
  }
  if (count !== values.length)
    throw new InputError(`It is damaged or cut short: it has ${count} heights, not ${columns} × ${rows}.`)
  return values
}
