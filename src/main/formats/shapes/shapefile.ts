import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import type { Coordinates } from '../crs/crs'
import { extensionOf, isPartOf, startsWith, viewOf, type InputFile } from '../input'
import { checkCount, MAX_VERTICES } from '../limits'
import { decodeText } from '../text'
import { leaveOutAll, type FileOptions } from '../read-options'
import { readRecords, type DbfRecord } from './dbf'
import { labelOf, type Layer, type Shape } from './shape'

const FILE_CODE = [0, 0, 0x27, 0x0a]
const HEADER_BYTES = 100
const RECORD_HEADER_BYTES = 8
const VERTEX_BYTES = 16
/** The Z and M variants are 10 and 20 higher, and begin in the same way. */
const TYPE = { none: 0, point: 1, line: 3, polygon: 5, multipoint: 8, multipatch: 31 }

/** The index has the same header as the shapes. */
export function isShapefile(file: InputFile): boolean {
  return startsWith(file, FILE_CODE) && extensionOf(file.name) !== '.shx'
}

export function shapefileLayer(shp: InputFile, others: InputFile[], options: FileOptions): Layer {
  const { warn } = options
  const part = (extension: string): InputFile | undefined =>
    others.find(({ name }) => extensionOf(name) === extension && isPartOf(shp.name, name))
  const [prj, dbf, cpg] = ['.prj', '.dbf', '.cpg'].map(part)
  const geometries = readGeometries(viewOf(shp))
  const records = dbf && readRecords(dbf, cpg, options)
  const matches = records?.length === geometries.length
  if (dbf && !matches) warn('Its .dbf is damaged or belongs to other shapes, so the names are lost.')
  const crs = (prj && decodeText(prj.bytes).trim()) || undefined
  if (!crs) warn('It has no .prj file to name its coordinate system.')
  const empty: string[] = []
  const shapes = geometries.flatMap((geometry, index) => {
    const { isDeleted, name, attributes }: Partial<DbfRecord> = matches ? records[index] : {}
    if (isDeleted) return []
    if (!geometry) empty.push(labelOf(name, `record ${index + 1}`))
    return geometry ? { ...geometry, name, attributes } : []
  })
  leaveOutAll(empty, 'no geometry', options)
  return { shapes, crs }
}

function readGeometries(file: DataView): (Shape<Coordinates> | undefined)[] {
  const geometries: (Shape<Coordinates> | undefined)[] = []
  let vertices = 0
  try {
    // Lengths are counted in 16-bit words.
    const end = file.getUint32(24) * 2
    for (let offset = HEADER_BYTES; offset < end;) {
      const start = offset + RECORD_HEADER_BYTES
      offset = start + file.getUint32(offset + 4) * 2
      if (offset > file.byteLength) throw new RangeError()
      const geometry = readGeometry(new DataView(file.buffer, file.byteOffset + start, offset - start))
      vertices += sumBy(geometry?.paths ?? [], ({ length }) => length) || 1
      checkCount('vertices', vertices, MAX_VERTICES)
      geometries.push(geometry)
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new InputError(`The Shapefile is damaged or cut short at record ${geometries.length + 1}.`)
  }
  return geometries
}

function readGeometry(record: DataView): Shape<Coordinates> | undefined {
  const count = (offset: number): number => record.getUint32(offset, true)
  const type = count(0)
  if (type === TYPE.none) return undefined
  switch (type < TYPE.multipatch ? type % 10 : type) {
    case TYPE.point:
      return { kind: 'point', paths: [readVertices(record, 4, 1)] }
    case TYPE.multipoint:
      return { kind: 'point', paths: [readVertices(record, 40, count(36))] }
    case TYPE.line:
      return { kind: 'line', paths: readParts(record) }
    case TYPE.polygon:
      return { kind: 'polygon', paths: readParts(record) }
    default:
      throw new InputError(`Shape type ${type} is not a point, line or polygon.`)
  }
}

function readParts(record: DataView): Coordinates[][] {
  const partCount = record.getUint32(36, true)
  const vertices = readVertices(record, 44 + 4 * partCount, record.getUint32(40, true))
  if (partCount > vertices.length) throw new RangeError()
  const starts = Array.from({ length: partCount }, (_, part) => record.getUint32(44 + 4 * part, true))
  if (starts.some((start, part) => start > (starts[part + 1] ?? vertices.length))) throw new RangeError()
  return starts.map((start, part) => vertices.slice(start, starts[part + 1]))
}

function readVertices(record: DataView, start: number, count: number): Coordinates[] {
  if (start + count * VERTEX_BYTES > record.byteLength) throw new RangeError()
  checkCount('vertices', count, MAX_VERTICES)
  return Array.from({ length: count }, (_, index) => {
    const offset = start + index * VERTEX_BYTES
    return [record.getFloat64(offset, true), record.getFloat64(offset + 8, true)]
  })
}
