import { pairs } from '@shared/collections'
import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { within } from '../input'
import { parseCoordinate } from '../numbers'
import type { Warn } from '../read-options'
import { findColumns, labelColumns, type Columns } from './columns'
import { isCoordinate, rowsOf, type Row } from './rows'
import type { Layer, Shape } from './shape'
import { isWkt, wktLayer } from './wkt'

/** A spreadsheet's errors, such as #N/A and #REF!, are lost coordinates and no comments. */
const COMMENT = /^(#(?![A-Z/0]{3,}[!?]?$)|\/\/)/
const TOTAL = /^(total|sum|summe|mean|average)$/i

/** CSV and its kin, with a vertex or a WKT geometry in each row. Undefined for text with neither. */
export function tableLayer(text: string, warn: Warn): Layer | undefined {
  const rows = rowsOf(text)
  if (rows.length === 0) return undefined
  return rows.some(({ cells }) => cells.some(isWkt)) ? geometryTable(rows, warn) : vertexTable(rows, warn)
}

/** Mission Planner's polygon: a table that always has the latitude first. */
export function missionPlannerLayer(text: string, warn: Warn): Layer | undefined {
  const layer = tableLayer(text, warn)
  if (layer?.axes !== 'unknown') return layer
  const swap = ([lat, lon]: Coordinates): Coordinates => [lon, lat]
  const shapes = layer.shapes.map((shape) => ({ ...shape, paths: shape.paths.map((path) => path.map(swap)) }))
  return { shapes, crs: WGS84 }
}

function geometryTable(rows: Row[], warn: Warn): Layer {
  const start = rows.findIndex(({ cells }) => cells.some(isWkt))
  const labels = rows.slice(0, start).reverse().flatMap(labelColumns)
  const systems = new Set<string | undefined>()
  const shapes = rows.slice(start).flatMap(({ line, cells }) => {
    const wkt = cells.find(isWkt)
    if (!wkt) warn(`Left out line ${line}, which has no geometry.`)
    const layer = within(`line ${line}`, () => wktLayer(wkt ?? ''))
    if (wkt) systems.add(layer.crs)
    const name = labels.map((column) => cells[column]).find(Boolean)
    return layer.shapes.map((shape) => ({ ...shape, name }))
  })
  if (systems.size > 1) throw new InputError('It mixes coordinate systems. Export it in one.')
  return { shapes, crs: [...systems][0], axes: 'customary' }
}

function vertexTable(all: Row[], warn: Warn): Layer {
  const columns = findColumns(all)
  const { labels, crs, axes } = columns
  const rows = dataRows(all, columns, warn)
  // A column that never repeats itself names the vertices, not the shapes.
  const label = labels.find((column) =>
    pairs(rows).some(([a, b]) => a.cells[column] && a.cells[column] === b.cells[column]),
  )
  const groups: { name?: string; rows: Row[] }[] = []
  for (const row of rows) {
    const last = groups.at(-1)
    const name = (label === undefined ? undefined : row.cells[label]) || last?.name
    if (last && name?.toLowerCase() === last.name?.toLowerCase()) last.rows.push(row)
    else groups.push({ name, rows: [row] })
  }
  const lone = groups.length > 1 ? groups.find((group) => group.rows.length === 1) : undefined
  if (lone) throw new InputError(`Line ${lone.rows[0].line} is the only one of "${lone.name}". Is the name misspelt?`)
  const shapes = groups.map((group): Shape<Coordinates> => ({
    kind: 'list',
    name: group.name,
    paths: [group.rows.map((row) => vertexOf(row, columns))],
  }))
  return { shapes, crs, axes }
}

/** Without comments, repeated headers, a row of units at the top, and notes or totals at the foot. */
function dataRows(all: Row[], { x, y, header, start }: Columns, warn: Warn): Row[] {
  const isComment = ({ cells }: Row): boolean => COMMENT.test(cells[0]) && !(x > 0 && y > 0 && isCoordinate(cells[x]))
  const rows = all.slice(start).filter((row) => !isComment(row) && row.cells.join() !== header?.cells.join())
  const isData = ({ cells }: Row): boolean =>
    (isCoordinate(cells[x]) || isCoordinate(cells[y])) && !TOTAL.test(cells[0])
  const first = rows.length > 0 && !isData(rows[0]) ? 1 : 0
  const end = rows.map(isData).lastIndexOf(true) + 1
  for (const { line } of [...rows.slice(0, first), ...rows.slice(Math.max(first, end))]) {
    warn(`Left out line ${line}, which is not a vertex.`)
  }
  return rows.slice(first, end)
}

function vertexOf({ line, cells }: Row, { x, y, header }: Columns): Coordinates {
  if (header && cells.length > header.cells.length && [x, y].every((column) => /^-?\d+$/.test(cells[column]))) {
    throw new InputError(
      `Line ${line} has more values than the header. If commas mark decimals, part the values with semicolons.`,
    )
  }
  const coordinate = (column: number): number => {
    const cell = cells[column] ?? ''
    const value = parseCoordinate(cell)
    if (!Number.isNaN(value)) return value
    throw new InputError(
      cell ? `Line ${line}: "${cell.slice(0, 40)}" is not a coordinate.` : `Line ${line} lacks a coordinate.`,
    )
  }
  return [coordinate(x), coordinate(y)]
}
