import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs'
import { within } from '../input'
import { parseCoordinate } from '../numbers'
import type { Warn } from '../read-options'
import { findColumns, labelColumns, type Columns } from './columns'
import { isCoordinate, rowsOf, type Row } from './rows'
import type { Layer, Shape } from './shape'
import { isWkt, wktLayer } from './wkt'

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
  const labels = start > 0 ? labelColumns(rows[start - 1]) : []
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
  const { x, y, header, labels, crs, axes } = columns
  const isRemark = ({ cells }: Row): boolean =>
    cells.join() === header?.cells.join() || (/^(#|\/\/)/.test(cells[0]) && !(x > 0 && y > 0 && isCoordinate(cells[x])))
  const rows = all.slice(columns.start).filter((row) => !isRemark(row))
  const isFooter = (row: Row | undefined): row is Row =>
    !!row && !isCoordinate(row.cells[x]) && !isCoordinate(row.cells[y])
  for (let last = rows.at(-1); isFooter(last); last = rows.at(-1)) {
    warn(`Left out line ${last.line}, which has no coordinates.`)
    rows.pop()
  }

  // A column that never repeats itself names the vertices, not the shapes.
  const label = labels.find((column) =>
    rows.some(({ cells }, index) => index > 0 && cells[column] && cells[column] === rows[index - 1].cells[column]),
  )
  const shapes: Shape<Coordinates>[] = []
  for (const row of rows) {
    const name = (label === undefined ? undefined : row.cells[label]) || shapes.at(-1)?.name
    if (shapes.length === 0 || name !== shapes.at(-1)?.name) shapes.push({ kind: 'list', name, paths: [[]] })
    shapes[shapes.length - 1].paths[0].push(vertexOf(row, columns))
  }
  return { shapes, crs, axes }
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
