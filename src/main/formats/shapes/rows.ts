import Papa from 'papaparse'
import { sumBy } from '@shared/collections'
import { checkCount, MAX_VERTICES } from '../limits'
import { parseCoordinate } from '../numbers'
import { isWkt } from './wkt'

export interface Row {
  line: number
  /** Counts the blank lines above it. */
  block: number
  /** Without the empty ones at the end, which `width` counts. */
  cells: string[]
  width: number
}

/** The comma comes late because it may be the decimal mark. */
const DELIMITERS = ['\t', ';', '|', ',', ' ']
const NO_QUOTES = '\0'
const SAMPLE_LINES = 200
const HEADROOM_LINES = 1000

/** The rows of a delimited text that are not blank, or none if no delimiter brings out any coordinates. */
export function rowsOf(text: string): Row[] {
  const scores = DELIMITERS.map((delimiter) => scoreOf(split(text, delimiter, SAMPLE_LINES)))
  const best = Math.max(...scores)
  if (best === 0) return []
  const rows = split(text, DELIMITERS[scores.indexOf(best)], MAX_VERTICES + HEADROOM_LINES + 1)
  checkCount('rows', rows[rows.length - 1].line, MAX_VERTICES + HEADROOM_LINES)
  return rows.filter(({ cells }) => cells.length > 0)
}

export function isCoordinate(cell: string | undefined): boolean {
  return cell !== undefined && !Number.isNaN(parseCoordinate(cell))
}

export function isFractional(cell: string): boolean {
  return isCoordinate(cell) && !/^[+-]?\d+$/.test(cell)
}

function split(text: string, delimiter: string, maxRows: number): Row[] {
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse(text, { delimiter, quoteChar, newline: '\n', preview: maxRows })
  const quoted = parse('"')
  // A stray quote would swallow the rows after it.
  const { data } = quoted.errors.length === 0 ? quoted : parse(NO_QUOTES)
  let block = 0
  return data.map((raw, index) => {
    const cells = raw.map(plainCell).filter((cell) => delimiter !== ' ' || cell !== '')
    const width = cells.length
    while (cells.at(-1) === '') cells.pop()
    if (cells.length === 0) block++
    return { line: index + 1, block, cells, width }
  })
}

/** Without padding, and without the marks that keep a number as text in a spreadsheet. */
function plainCell(cell: string): string {
  return cell
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^=?"(.*)"$|^'(?=[-+\d])/, '$1')
    .trim()
}

function scoreOf(rows: Row[]): number {
  return sumBy(rows, ({ cells }) => {
    if (cells.some((cell) => isWkt(cell) && cell.endsWith(')'))) return 3
    if (cells.filter(isFractional).length >= 2) return 2
    return cells.filter(isCoordinate).length >= 2 ? 1 : 0
  })
}
