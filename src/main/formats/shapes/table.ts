import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { within } from '../input'
import { parseCoordinate } from '../numbers'
import type { FileOptions } from '../read-options'
import { hasRadius, radiusKeys } from '../zones/radius'
import { findColumns, labelColumns, type Columns } from './columns'
import { EAST_WEST, NORTH_SOUTH, signerFor } from './hemispheres'
import { groupRows, isSameName, refuseLoneRow } from './row-groups'
import { isCoordinate, rowsOf, type Row } from './rows'
import { labelOf, wordsOf, type Layer, type Shape } from './shape'
import { isWkt, wktLayer } from './wkt'

/** A spreadsheet's errors, such as #N/A and #REF!, are lost coordinates and no comments. */
const COMMENT = /^(#(?![A-Z/0]{3,}[!?]?$)|\/\/)/
/** Only a flight's waypoints have such columns. */
const ROUTE_HEADING = /^(heading|speed|gimbal\w*|curvesize|action\w*|command|waypoint|wp)$/
const CORNER_NAME = /^((p|pt|point|v|vertex|c|corner)[ _-]?)?(\d*|[A-Z]|[NS][EW])$/i
const UNIT = /^[([]?(°.?[NSEW]?|deg.*|dd|decimal.*|k?m|met(er|re)s|ft|nm|float|double|wgs.*|units?)[)\]]?$/i
const TOTAL = /^(total|sum|summe|mean|average)$/i

/** CSV and its kin, with a vertex or a WKT geometry in each row. Undefined for text with neither. */
export function tableLayer(text: string, options: FileOptions): Layer | undefined {
  const rows = rowsOf(text)
  if (rows.length === 0) return undefined
  return rows.some(({ cells }) => cells.some(isWkt)) ? geometryTable(rows, options) : vertexTable(rows, options)
}

/** Mission Planner's polygon: a table that always has the latitude first. */
export function missionPlannerLayer(text: string, options: FileOptions): Layer | undefined {
  const layer = tableLayer(text, options)
  if (layer?.axes !== 'unknown') return layer
  const swap = ([lat, lon]: Coordinates): Coordinates => [lon, lat]
  const shapes = layer.shapes.map(({ kind, name, paths }) => ({
    kind,
    name,
    paths: paths.map((path) => path.map(swap)),
  }))
  return { shapes, crs: WGS84 }
}

function geometryTable(rows: Row[], options: FileOptions): Layer {
  const start = rows.findIndex(({ cells }) => cells.some(isWkt))
  const labels = rows.slice(0, start).reverse().flatMap(labelColumns)
  const attributesOf = radiusReader(rows[start - 1])
  const systems = new Set<string | undefined>()
  const shapes = rows.slice(start).flatMap(({ line, cells }) => {
    const wkt = cells.find(isWkt)
    if (!wkt) options.leaveOut(`line ${line}, which has no geometry`)
    const layer = within(`line ${line}`, () => wktLayer(wkt ?? ''))
    if (wkt) systems.add(layer.crs)
    const name = labels.map((column) => cells[column]).find(Boolean)
    return layer.shapes.map((shape) => ({ ...shape, name, attributes: attributesOf(cells) }))
  })
  if (systems.size > 1) throw new InputError('It mixes coordinate systems. Export it in one.')
  return { shapes, crs: [...systems][0], axes: 'customary' }
}

function vertexTable(all: Row[], options: FileOptions): Layer {
  const columns = findColumns(all)
  const { x, y, labels, crs, axes } = columns
  const header = withUnits(all, columns)
  const data = dataRows(all, columns, options)
  const [east, north] = [signerFor(EAST_WEST, x, data, header), signerFor(NORTH_SOUTH, y, data, header)]
  const vertex = (row: Row): Coordinates => {
    const [first, second] = vertexOf(row, columns)
    return [east.sign(first, row), north.sign(second, row)]
  }
  const unused = [...((header ?? data.at(0))?.cells.keys() ?? [])].filter(
    (column) => ![x, y, east.used, north.used].includes(column),
  )

  const attributesOf = radiusReader(header)
  const isCircle = ({ cells }: Row): boolean => hasRadius(attributesOf(cells))
  const circles = data.filter(isCircle).map((row): Shape<Coordinates> => ({
    kind: 'point',
    name: labelsOf(row, labels).at(0) ?? labelsOf(row, unused).find((cell) => !isCoordinate(cell)),
    attributes: attributesOf(row.cells),
    paths: [[vertex(row)]],
  }))
  const rows = data.filter((row) => !isCircle(row))
  const groups = rows.length > 0 ? groupRows(rows, { ...columns, unused }, options.warn) : []
  // Among zones, a lone row is a point, and asks for its radius.
  if (!options.mustBeWhole) refuseLoneRow(groups)
  const isRoute = !options.mustBeWhole && header?.cells.flatMap(wordsOf).some((word) => ROUTE_HEADING.test(word))
  const lists = groups.map(({ name, blocks, isNamed }): Shape<Coordinates> => {
    if (isRoute) return { kind: 'line', name, paths: [blocks.flat().map(vertex)] }
    const ownNames = blocks.flat().map((row) => labelsOf(row, labels).find((label) => !isSameName(label, name)) ?? '')
    const areCorners = isNamed && (new Set(ownNames).size === 1 || ownNames.every((each) => CORNER_NAME.test(each)))
    return {
      kind: 'list',
      name,
      paths: blocks.map((block) => block.map(vertex)),
      rowNames: areCorners ? undefined : ownNames,
    }
  })
  return { shapes: [...circles, ...lists], crs, axes }
}

/** A row of units under the headings is part of them, as in `radius (NM)` or `lon (deg W)`. */
function withUnits(all: Row[], { header, start }: Columns): Row | undefined {
  const units = all.at(start)
  if (!header || !units || !isUnitRow(units)) return header
  return {
    ...header,
    cells: header.cells.map((cell, column) => (units.cells[column] ? `${cell} (${units.cells[column]})` : cell)),
  }
}

function isUnitRow({ cells }: Row): boolean {
  return !cells.some(isCoordinate) && cells.some((cell) => UNIT.test(cell))
}

function labelsOf({ cells }: Row, columns: number[]): string[] {
  return columns.map((column) => cells[column]).filter(Boolean)
}

/** Picks the cells that give a radius out of a row. */
function radiusReader(header?: Row): (cells: string[]) => Shape['attributes'] {
  const headings = header?.cells ?? []
  const keys = radiusKeys(headings)
  return (cells) => Object.fromEntries(keys.map((key) => [key, cells[headings.indexOf(key)]]))
}

/** Without comments, repeated headers, a row of units at the top, and notes or totals at the foot. */
function dataRows(all: Row[], { x, y, header, start }: Columns, options: FileOptions): Row[] {
  const isComment = ({ cells }: Row): boolean => COMMENT.test(cells[0]) && !(x > 0 && y > 0 && isCoordinate(cells[x]))
  let breaks = 0
  const rows = all.slice(start).flatMap((row) => {
    if (!isComment(row) && row.cells.join() !== header?.cells.join()) return { ...row, block: row.block + breaks }
    // These part the rows as a blank line does.
    breaks++
    return []
  })
  const isData = ({ cells }: Row): boolean =>
    (isCoordinate(cells[x]) || isCoordinate(cells[y])) && !TOTAL.test(cells[0])
  const first = rows.length > 0 && !isData(rows[0]) ? 1 : 0
  const end = rows.map(isData).lastIndexOf(true) + 1
  for (const row of [...rows.slice(0, first), ...rows.slice(Math.max(first, end))]) {
    const { line, cells, width } = row
    if (isUnitRow(row)) continue
    // A note is narrower than the table.
    const isLost = !TOTAL.test(cells[0]) && width >= (header?.cells.length ?? 0) && width > 2
    if (isLost) options.leaveOut(`line ${line} (${labelOf(cells.find(Boolean), '')}), which has no coordinates`)
    else options.warn(`Left out line ${line}, which is not a vertex.`)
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
