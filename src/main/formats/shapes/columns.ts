import { InputError } from '@shared/errors'
import { WGS84 } from '../crs/crs'
import { isHemisphereLetter, isHemisphereWord } from './hemispheres'
import { isCoordinate, isFractional, type Row } from './rows'
import { nameKeys, wordsOf, type Layer } from './shape'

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
const NORTHING = /^(y|ycoord|north|south|northing|hochwert|nordwert)$/
const EASTING = /^(x|xcoord|east|west|easting|rechtswert|ostwert)$/
const GROUP = /^(id|fid|group|polygon|poly|shape|part|ring|road|track|line|site|lot)([ _-]?(id|name|no))?$/i

/** Words that say how a coordinate is written, and not whose it is. */
const NOTATION = /^(deg|degrees?|dd|dec|decimal|wgs|m|in)$/
/** A receiver exports its base station and its errors beside each point. */
const NOT_THE_POINT = /^(base|reference|home|origin|poi|rms|sd|std|stdev|dev|sigma|err|error|acc|accuracy|offset)$/
const NOT_THE_POINT_RANK = 100
const PART_OF_ANGLE = /^(min|minutes?|sec|seconds?)$/
const SAMPLE_ROWS = 50

/** Where the coordinates are: by the header, below any title rows, or else by the look of the values. */
export function findColumns(rows: Row[]): Columns {
  const firstData = rows.findIndex(({ cells }) => cells.filter(isCoordinate).length >= 2)
  const firstFractional = rows.findIndex(({ cells }) => cells.filter(isFractional).length >= 2)
  const sound = Math.max(firstData, firstFractional)
  const sample = rows.slice(sound, sound + SAMPLE_ROWS)
  for (let index = sound - 1; index >= 0; index--) {
    const header = rows[index]
    const pair = namedPair(header, sample)
    if (pair) return { ...pair, labels: labelColumns(header), header, start: index + 1 }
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

/** Degrees come before a projection's metres, unless they are not the point's own. */
function namedPair(header: Row, sample: Row[]): Pick<Columns, 'x' | 'y' | 'crs'> | undefined {
  const pairOf = (east: RegExp, north: RegExp): Heading[][] | undefined => {
    const [xs, ys] = [east, north].map((pattern) => plainestHeadings(header, pattern, sample))
    return xs.length > 0 && ys.length > 0 && xs[0].column !== ys[0].column ? [xs, ys] : undefined
  }
  const isOwn = (pair?: Heading[][]): boolean => !!pair?.flat().every(({ rank }) => rank < NOT_THE_POINT_RANK)
  const [degrees, metres] = [pairOf(LONGITUDE, LATITUDE), pairOf(EASTING, NORTHING)]
  const pair = degrees && (isOwn(degrees) || !isOwn(metres)) ? degrees : metres
  if (!pair) return undefined
  const [xs, ys] = pair
  if (xs.length > 1 || ys.length > 1) {
    const names = [...ys, ...xs].map(({ column }) => `"${header.cells[column]}"`).join(', ')
    throw new InputError(`Line ${header.line} names more than one pair of coordinates (${names}). Keep only one pair.`)
  }
  return { x: xs[0].column, y: ys[0].column, crs: pair === degrees ? WGS84 : undefined }
}

interface Heading {
  column: number
  /** The lower, the plainer. */
  rank: number
}

function plainestHeadings({ cells }: Row, pattern: RegExp, sample: Row[]): Heading[] {
  const named = cells
    .map((cell, column) => ({ column, words: wordsOf(cell) }))
    .filter(({ words }) => words.some((word) => pattern.test(word)))
  const filled = named.filter(({ column }) => sample.some((row) => isCoordinate(row.cells[column])))
  const headings = (filled.length > 0 ? filled : named).map(({ column, words }) => {
    const others = words.filter((word) => !pattern.test(word) && !NOTATION.test(word) && !isHemisphereWord(word))
    return {
      column,
      others,
      rank: others.some((word) => NOT_THE_POINT.test(word)) ? NOT_THE_POINT_RANK : others.length,
    }
  })
  // Where minutes have a column of their own, the plainest holds only whole degrees.
  if (headings.some(({ others }) => others.some((word) => PART_OF_ANGLE.test(word)))) return headings
  const [plain, own] = [0, NOT_THE_POINT_RANK - 1].map((most) => headings.filter(({ rank }) => rank <= most))
  return [plain, own].find(({ length }) => length > 0) ?? headings
}

/** The first two neighbours after any names and running numbers, or the two that have a hemisphere beside them. */
function unnamedPair(rows: Row[]): Omit<Columns, 'start'> {
  const { cells } = rows[0]
  const lettered = cells.findIndex((_, column) => hasHemispheresFrom(cells.slice(column)))
  if (lettered >= 0) {
    const [letter, first] = isCoordinate(cells[lettered]) ? [lettered + 1, lettered] : [lettered, lettered + 1]
    return inOrderOf(cells[letter], [first, first + 2], lettered)
  }
  const pairs = cells.flatMap((cell, column) => (isCoordinate(cell) && isCoordinate(cells[column + 1]) ? column : []))
  const first = pairs.find((column) => rows.some((row) => isFractional(row.cells[column] ?? ''))) ?? pairs.at(-1)
  if (first === undefined) throw new InputError('Name the columns in a first row, such as "latitude,longitude".')
  return inOrderOf(/^[NSEW]|[NSEW]$/.exec(cells[first])?.[0], [first, first + 1], first)
}

/** As in `34.49,S,58.40,W` or `S,34.49,W,58.40`. */
function hasHemispheresFrom([a, b, c, d]: string[]): boolean {
  const fits = (letters: string[], angles: string[]): boolean =>
    letters.every(isHemisphereLetter) && angles.every((cell = '') => isFractional(cell))
  return fits([b, d], [a, c]) || fits([a, c], [b, d])
}

function inOrderOf(
  hemisphere: string | undefined,
  [first, second]: number[],
  labelCount: number,
): Omit<Columns, 'start'> {
  const labels = Array.from({ length: labelCount }, (_, column) => column)
  if (!hemisphere) return { x: first, y: second, labels, axes: 'unknown' }
  return /[NS]/i.test(hemisphere)
    ? { x: second, y: first, labels, crs: WGS84 }
    : { x: first, y: second, labels, crs: WGS84 }
}
