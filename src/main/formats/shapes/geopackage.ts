import { InputError, messageOf } from '@shared/errors'
import { ALL_LAYERS } from '@shared/files'
import { crsOf, type Coordinates } from '../crs/crs'
import { blame, isCompanionOf, startsWith, type InputFile } from '../input'
import { checkCount, MAX_VERTICES } from '../limits'
import type { FileOptions } from '../read-options'
import { openDatabase, type Database } from '../sqlite'
import { verticesIn } from './locate'
import { nameKeys, type Layer, type Shape } from './shape'
import { wkbShapes } from './wkb'

const GEOMETRY_MAGIC = [0x47, 0x50]
const HEADER_BYTES = 8
/** By the code in a geometry's flags: none, XY, XYZ, XYM and XYZM. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64]
const ROWS_AT_A_TIME = 2000

const TABLES = `
  SELECT table_name, column_name, organization, organization_coordsys_id, definition
  FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name`

interface Table {
  name: string
  geometryColumn: string
  crs?: string
}

/** A layer for each table of features, or for the one that the file's `layer` names. */
export async function geoPackageLayers(file: InputFile, others: InputFile[], options: FileOptions): Promise<Layer[]> {
  if (others.some(({ name, bytes }) => isCompanionOf(file.name, name) && bytes.length > 0)) {
    throw new InputError('Its latest edits are still in the -wal file beside it. Close the program that has it open.')
  }
  const database = await openDatabase(file.bytes)
  try {
    const tables = chosenAmong(await tablesOf(database), file, options)
    const layers: Layer[] = []
    for (const table of tables) {
      const reading = shapesOf(database, table, options)
      const shapes = await reading.catch((error: unknown) => Promise.reject(blame(`layer ${table.name}`, error)))
      layers.push({ shapes, crs: table.crs })
      checkCount('vertices', verticesIn(layers.flatMap((layer) => layer.shapes)), MAX_VERTICES)
    }
    return layers
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`The GeoPackage is damaged or cut short (${messageOf(error)}).`)
  } finally {
    await database.close()
  }
}

async function tablesOf({ rows }: Database): Promise<Table[]> {
  const hasFeatures = (await rows('SELECT name FROM sqlite_master')).flat().includes('gpkg_geometry_columns')
  const tables: Table[] = []
  for (const row of hasFeatures ? await rows(TABLES) : []) {
    const [name, geometryColumn, authority, code, wkt] = row.map(String)
    tables.push({ name, geometryColumn, crs: await systemOf(`${authority.toUpperCase()}:${code}`, wkt) })
  }
  if (tables.length > 0) return tables
  throw new InputError('This GeoPackage has no layer of shapes. Export its imagery or terrain as a GeoTIFF.')
}

/** The code is preferred, since its datum's shift is known, but many codes are newer than Oxturn's table. */
async function systemOf(code: string, wkt: string): Promise<string | undefined> {
  const hasWkt = /^\s*(?!LOCAL_CS|ENGCRS)\w+\s*\[(?!"Undefined)/i.test(wkt)
  if (!code.startsWith('EPSG:')) return hasWkt ? wkt : undefined
  return crsOf(code).then(
    () => code,
    () => (hasWkt ? wkt : code),
  )
}

function chosenAmong(tables: Table[], { name: file, layer }: InputFile, { warn, needsLayer }: FileOptions): Table[] {
  const names = tables.map(({ name }) => JSON.stringify(name)).join(', ')
  if (layer === undefined) {
    if (tables.length > 1 && needsLayer) throw new InputError(`It has several layers: ${names}. Name one.`)
    if (tables.length > 1) warn(`Read all of its layers: ${names}. For one alone, give ${file}#${tables[0].name}.`)
    return tables
  }
  if (layer === ALL_LAYERS) return tables
  const chosen = tables.filter(({ name }) => name.toLowerCase() === layer.toLowerCase())
  if (chosen.length === 0) throw new InputError(`It has no layer "${layer}", only ${names}.`)
  return chosen
}

async function shapesOf(database: Database, table: Table, { leaveOut }: FileOptions): Promise<Shape<Coordinates>[]> {
  const shapes: Shape<Coordinates>[] = []
  let [count, vertices] = [0, 0]
  for await (const { geometry, attributes } of featuresOf(database, table)) {
    const name = nameKeys(Object.keys(attributes))
      .map((key) => String(attributes[key] ?? '').trim())
      .find(Boolean)
    count++
    const found = geometry === null ? [] : wkbShapes(wkbOf(geometry))
    if (found.length === 0)
      leaveOut(`${name ? `"${name}"` : `feature ${count}`} of layer ${table.name}, which has no geometry`)
    checkCount('vertices', (vertices += verticesIn(found) || 1), MAX_VERTICES)
    for (const shape of found) shapes.push({ ...shape, name, attributes })
  }
  return shapes
}

/** A few at a time, so that a table past the limit is refused before all of it is in memory. */
async function* featuresOf(
  { rows }: Database,
  { name, geometryColumn }: Table,
): AsyncGenerator<{ geometry: unknown; attributes: Record<string, unknown> }> {
  const quoted = `"${name.replaceAll('"', '""')}"`
  const columns = (await rows(`PRAGMA table_info(${quoted})`)).map(([, column]) => String(column))
  const geometryIndex = columns.findIndex((column) => column.toLowerCase() === geometryColumn.toLowerCase())
  for (let offset = 0; ; offset += ROWS_AT_A_TIME) {
    const batch = await rows(`SELECT * FROM ${quoted} LIMIT ? OFFSET ?`, [ROWS_AT_A_TIME, offset])
    for (const row of batch) {
      const cells = columns.map((column, index) => [column, row[index]] as const)
      const plain = cells.filter(([, value]) => value !== null && !(value instanceof Uint8Array))
      yield { geometry: row[geometryIndex], attributes: Object.fromEntries(plain) }
    }
    if (batch.length < ROWS_AT_A_TIME) return
  }
}

function wkbOf(bytes: unknown): Uint8Array {
  if (!(bytes instanceof Uint8Array && startsWith({ bytes }, GEOMETRY_MAGIC)))
    throw new Error('a geometry has no header')
  return bytes.subarray(HEADER_BYTES + (ENVELOPE_BYTES[(bytes[3] >> 1) & 0b111] ?? bytes.length))
}
