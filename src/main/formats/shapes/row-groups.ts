import { pairs, sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import type { Warn } from '../read-options'
import type { Columns } from './columns'
import { isCoordinate, type Row } from './rows'
import { wordsOf } from './shape'

/** The rows of one shape. Blank lines part its blocks. */
export interface RowGroup {
  name?: string
  blocks: Row[][]
  /** A name column says that these rows belong together. */
  isNamed: boolean
}

interface Run {
  name?: string
  rows: Row[]
}

const LEAST_CORNERS = 3
/** These change in runs along one boundary. */
const STATE_HEADING = /^(status|state|solution|fix|quality|mode|date|time|timestamp|day|hemisphere|unit|units)$/
const REMARK = /^(desc|description|notes?|comments?|remarks?|bemerkung)$/
const STATE = /^((rtk|3d)[ _-]?)?(fix|fixed|float|single|dgps|dgnss|sbas|autonomous)$|^\d+[-/.:]\d+[-/.:]?\d*/i

/** Parts rows into shapes: by a name column, or else by any text column that repeats in runs, or else by blank lines. */
export function groupRows(rows: Row[], columns: Columns & { unused: number[] }, warn: Warn): RowGroup[] {
  const { labels, header, unused } = columns
  // A column that never repeats itself names the vertices, not the shapes.
  const labelled = labels.filter((column) => repeats(rows, column)).map((column) => runsOf(rows, column))
  const parted = labelled.find(({ length }) => length > 1)
  if (parted) return parted.map((run) => ({ name: run.name, blocks: [run.rows], isNamed: true }))

  const isState = (column: number): boolean =>
    wordsOf(header?.cells[column] ?? '').some((word) => STATE_HEADING.test(word)) ||
    rows.some(({ cells }) => STATE.test(cells[column] ?? ''))
  const isRemark = (column: number): boolean => wordsOf(header?.cells[column] ?? '').some((word) => REMARK.test(word))
  const isText = (column: number): boolean => rows.some(({ cells }) => cells[column] && !isCoordinate(cells[column]))
  // A name may stand in only the first row of its shape, as merged cells are saved.
  const mayPart = (column: number): boolean =>
    labels.includes(column) || (isText(column) && (repeats(rows, column) || !isRemark(column)))
  const [finest] = unused
    .filter((column) => rows[0].cells[column] && mayPart(column) && !isState(column))
    .map((column) => ({ column, runs: runsOf(rows, column) }))
    .filter(({ runs }) => partsIntoShapes(runs, rows.length))
    .sort((a, b) => b.runs.length - a.runs.length)
  if (finest) {
    const heading = header?.cells[finest.column]
    warn(`Parted its rows into ${finest.runs.length} shapes by column ${heading ? `"${heading}"` : finest.column + 1}.`)
    return finest.runs.map((run) => ({ name: run.name, blocks: [run.rows], isNamed: labels.includes(finest.column) }))
  }

  const blocks = blocksOf(rows)
  if (blocks.length > 1 && blocks.every(({ length }) => length >= LEAST_CORNERS)) {
    warn(`Parted its rows into ${blocks.length} shapes at its blank lines and headings.`)
  }
  return [{ name: labelled.at(0)?.[0].name, blocks, isNamed: labelled.length > 0 }]
}

/** One row is no field or road, and is likelier to be a slip in the name of its neighbours. */
export function refuseLoneRow(groups: RowGroup[]): void {
  const lone = groups.length > 1 && groups.find(({ blocks }) => blocks.flat().length === 1)
  if (lone)
    throw new InputError(`Line ${lone.blocks[0][0].line} is the only one of "${lone.name}". Is the name misspelt?`)
}

export function isSameName(a = '', b = ''): boolean {
  return a === b || a.normalize('NFKC').toLowerCase() === b.normalize('NFKC').toLowerCase()
}

function repeats(rows: Row[], column: number): boolean {
  return pairs(rows).some(([a, b]) => a.cells[column] && a.cells[column] === b.cells[column])
}

/** An empty cell has the name above it. */
function runsOf(rows: Row[], column: number): Run[] {
  const runs: Run[] = []
  for (const row of rows) {
    const last = runs.at(-1)
    const name = row.cells[column] || last?.name
    if (last && isSameName(name, last.name)) last.rows.push(row)
    else runs.push({ name, rows: [row] })
  }
  return runs
}

function partsIntoShapes(runs: Run[], rowCount: number): boolean {
  const shapes = runs.filter(({ rows }) => rows.length >= LEAST_CORNERS)
  return shapes.length > 1 && sumBy(shapes, ({ rows }) => rows.length) > rowCount / 2
}

function blocksOf(rows: Row[]): Row[][] {
  const blocks: Row[][] = []
  for (const [index, row] of rows.entries()) {
    if (row.block === rows[index - 1]?.block) blocks[blocks.length - 1].push(row)
    else blocks.push([row])
  }
  return blocks
}
