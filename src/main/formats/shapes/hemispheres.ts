import { InputError } from '@shared/errors'
import { isCoordinate, type Row } from './rows'
import { wordsOf } from './shape'

interface Axis {
  positive: RegExp
  negative: RegExp
  /** A word in the heading of a column that holds this axis's hemisphere. */
  heading: RegExp
}

export const NORTH_SOUTH: Axis = {
  positive: /^(n|north|northern|nord|norte)$/,
  negative: /^(s|south|southern|süd|sud|sur|sul)$/,
  heading: /^(lat|latitude|ns)$/,
}
export const EAST_WEST: Axis = {
  positive: /^(e|east|eastern|ost|est|este|leste)$/,
  negative: /^(w|west|western|ouest|oeste|ovest)$/,
  heading: /^(lon|long|lng|longitude|ew|we)$/,
}

const HEMISPHERE = /^(hem|hemi|hemis[pf]h?.re?s?)$/
const LARGEST_ANGLE = 360

export function isHemisphereLetter(cell = ''): boolean {
  return /^[NSEW]$/i.test(cell)
}

export function isHemisphereWord(word: string): boolean {
  return [NORTH_SOUTH, EAST_WEST].some((axis) => signOf([word], axis) !== undefined)
}

/** Gives a coordinate the sign that its row or its heading states. */
export type Signer = (value: number, row: Row) => number

/** For the coordinate in `column`. `used` is the column that holds its hemisphere, if one does. */
export function signerFor(axis: Axis, column: number, rows: Row[], header?: Row): { sign: Signer; used?: number } {
  const used = hemisphereColumn(axis, column, rows, header)
  const inHeading = signOf(wordsOf(header?.cells[column] ?? ''), axis)
  const isHeadedO = wordsOf(header?.cells[column] ?? '').includes('o')
  const sign: Signer = (value, { cells, line }) => {
    if (axis === EAST_WEST && value > 0 && (cells[column + 1] === 'O' || isHeadedO)) {
      throw new InputError(`Line ${line}: "O" may mean Oeste or Ost. Write W or E instead.`)
    }
    if (Math.abs(value) > LARGEST_ANGLE || /[NSEW]/.test(cells[column].replace(/E[+-]?\d+$/, ''))) return value
    // "Degrees east" is also how signed longitudes are headed.
    if (used === undefined) return inHeading === -1 ? -Math.abs(value) : value
    const stated = signIn(cells[used], axis)
    if (stated === -1 || (stated === undefined && value < 0)) return -Math.abs(value)
    if (stated === 1 && value >= 0) return value
    const fault = stated ? `is negative, but its hemisphere is ${cells[used]}` : 'has no hemisphere beside it'
    throw new InputError(`Line ${line}: ${cells[column]} ${fault}.`)
  }
  return { sign, used }
}

/** Its cells alone do not tell: fields are called North and South too. */
function hemisphereColumn(axis: Axis, column: number, rows: Row[], header?: Row): number | undefined {
  const width = Math.max(header?.cells.length ?? 0, rows.at(0)?.cells.length ?? 0)
  return Array.from({ length: width }, (_, other) => other).find((other) => {
    if (other === column) return false
    const words = wordsOf(header?.cells[other] ?? '')
    const namesBoth = [axis.positive, axis.negative].every((side) => words.some((word) => side.test(word)))
    if (namesBoth && !rows.some(({ cells }) => isCoordinate(cells[other]))) return true
    if (!rows.some(({ cells }) => signIn(cells[other], axis))) return false
    if (words.some((word) => axis.heading.test(word) || HEMISPHERE.test(word))) return true
    const isBeside = other === column + 1 || (other === column - 1 && words.length === 0)
    return (
      isBeside &&
      words.every((word) => /^(dir|direction|ref)$/.test(word)) &&
      rows.every(({ cells }) => isHemisphereLetter(cells[other]))
    )
  })
}

/** One cell may hold both hemispheres, as `SW`. */
function signIn(cell = '', axis: Axis): 1 | -1 | undefined {
  return signOf(/^[NS][EW]$/i.test(cell) ? [...cell.toLowerCase()] : wordsOf(cell), axis)
}

/** Undefined if the words name neither side, or both. */
function signOf(words: string[], { positive, negative }: Axis): 1 | -1 | undefined {
  const [plus, minus] = [positive, negative].map((side) => words.some((word) => side.test(word)))
  return plus === minus ? undefined : plus ? 1 : -1
}
