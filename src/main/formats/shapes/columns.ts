import { InputError } from '@shared/errors'
import { WGS84 } from '../crs/crs'
import { isCoordinate, isFractional, type Row } from './rows'
import { nameKeys, type Layer } from './shape'

export interface Columns extends Pick<Layer, 'crs' | 'axes'> {
  x: number
  y: number
  /** Those that may tell one shape from the next, likeliest first. */
  labels: number[]
  header?: Row
  /** The index of the first row of data. */
  start: number
}

const LATITUDE = /^(lat|latitude?|latitudine|breite(ngrad)?|breedte(graad)?|широта|緯度|纬度)$/
const LONGITUDE = /^(lon|long|lng|longitude?|longitudine|länge(ngrad)?|laenge|lengte(graad)?|долгота|経度|经度)$/
const NORTHING = /^(y|ycoord|north|northing|hochwert|nordwert)$/
const EASTING = /^(x|xcoord|east|easting|rechtswert|ostwert)$/
const GROUP = /^(id|fid|group|polygon|poly|shape|part|ring|road|track|line)([ _-]?(id|name|no))?$/i

/** Where the coordinates are: by the header, below any title rows, or else by the look of the values. */
export function findColumns(rows: Row[]): Columns {
  const firstData = rows.findIndex(({ cells }) => cells.filter(isCoordinate).length >= 2)
  const firstFractional = rows.findIndex(({ cells }) => cells.filter(isFractional).length >= 2)
  const sound = Math.max(firstData, firstFractional)
  for (let index = sound - 1; index >= 0; index--) {
    const header = rows[index]
    const degrees = namedPair(header, LONGITUDE, LATITUDE)
    const pair = degrees ?? namedPair(header, EASTING, NORTHING)
    if (pair) return { ...pair, crs: degrees && WGS84, labels: labelColumns(header), header, start: index + 1 }
  }

  // A row of whole degrees, or one that has lost a coordinate, is no title.
  const isVertex = ({ cells }: Row): boolean =>
    cells.length === rows[sound].cells.length
      ? cells.some(isFractional) || cells.filter(isCoordinate).length >= 2
      : cells.every(isFractional)
  return { ...unnamedPair(rows.slice(sound)), start: rows.findIndex(isVertex) }
}

export function labelColumns({ cells }: Row): number[] {
  return [...nameKeys(cells), ...cells.filter((cell) => GROUP.test(cell))].map((key) => cells.indexOf(key))
}

function namedPair({ cells, line }: Row, east: RegExp, north: RegExp): { x: number; y: number } | undefined {
  const [xs, ys] = [east, north].map((pattern) =>
    cells.flatMap((cell, column) => (wordsOf(cell).some((word) => pattern.test(word)) ? column : [])),
  )
  if (xs.length === 0 || ys.length === 0 || xs[0] === ys[0]) return undefined
  if (xs.length > 1 || ys.length > 1) {
    const names = [...ys, ...xs].map((column) => `"${cells[column]}"`).join(', ')
    throw new InputError(`Line ${line} names more than one pair of coordinates (${names}). Keep only one pair.`)
  }
  return { x: xs[0], y: ys[0] }
}

function wordsOf(heading: string): string[] {
  const parted = heading.normalize('NFKC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
  return parted.toLowerCase().split(/\P{L}+/u)
}

/** The first two neighbours after any names and running numbers. */
function unnamedPair(rows: Row[]): Omit<Columns, 'start'> {
  const { cells } = rows[0]
  const pairs = cells.flatMap((cell, column) => (isCoordinate(cell) && isCoordinate(cells[column + 1]) ? column : []))
  const first = pairs.find((column) => rows.some((row) => isFractional(row.cells[column] ?? ''))) ?? pairs.at(-1)
  if (first === undefined) throw new InputError('Name the columns in a first row, such as "latitude,longitude".')
  const labels = Array.from({ length: first }, (_, column) => column)
  const hemisphere = /^[NSEW]|[NSEW]$/.exec(cells[first])?.[0]
  if (!hemisphere) return { x: first, y: first + 1, labels, axes: 'unknown' }
  return 'NS'.includes(hemisphere)
    ? { x: first + 1, y: first, labels, crs: WGS84 }
    : { x: first, y: first + 1, labels, crs: WGS84 }
}
