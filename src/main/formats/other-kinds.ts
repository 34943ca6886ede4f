import { InputError } from '@shared/errors'
import { startsWith, type InputFile } from './input'
import { isHgt } from './terrain/hgt'
import { isTerrainFile } from './terrain/rasters'
import { headOf } from './text'

type Content = Pick<InputFile, 'bytes'>

const MAVLINK_STARTS = [0xfd, 0xfe]
const TIMESTAMP_BYTES = 8
const SQLITE = 'SQLite format 3\0'
const APPLICATION_ID_AT = 68

/** So much of an SQLite database names its first tables. */
export const SCHEMA_BYTES = 128 * 1024

/** By the id in its header, or by its table of contents where the writer set no id. */
export function isGeoPackage(file: Content): boolean {
  if (!startsWithText(file, SQLITE)) return false
  const start = Buffer.from(file.bytes.subarray(0, SCHEMA_BYTES))
  return start.indexOf('GP', APPLICATION_ID_AT) === APPLICATION_ID_AT || start.includes('gpkg_contents')
}

export function tileFormatOf(file: Content): 'MBTiles' | 'PMTiles' | undefined {
  if (startsWithText(file, SQLITE) && !isGeoPackage(file)) return 'MBTiles'
  return startsWithText(file, 'PMTiles') ? 'PMTiles' : undefined
}

export function refuseLog(file: InputFile): void {
  const format = logFormatOf(file)
  if (format) throw new InputError(`This is a flight log (${format}). Open it by itself, unpacked, to review it.`)
}

/** Why a file holds no shapes, if it is of a kind that Oxturn reads in another way. */
export function otherUseOf(file: InputFile): string | undefined {
  if (tileFormatOf(file)) return 'This is a database or a map. Of these, MBTiles and PMTiles can be imported as maps.'
  return isTerrainFile(file) ? 'This is terrain or imagery: it holds no outlines or roads.' : undefined
}

function logFormatOf(file: InputFile): string | undefined {
  const { bytes } = file
  if (startsWithText(file, 'ULog\x01\x12\x35')) return 'PX4 ULog'
  if (startsWith(file, [0xa3, 0x95, 0x80]) || /^FMT, ?128,/m.test(headOf(file))) return 'ArduPilot DataFlash'
  // Microseconds since 1970 begin with these bytes from 2005 to 2041.
  const isTimed = bytes[0] === 0 && bytes[1] >= 4 && bytes[1] <= 7
  return isTimed && MAVLINK_STARTS.includes(bytes[TIMESTAMP_BYTES]) && !isHgt(file) ? 'MAVLink telemetry' : undefined
}

function startsWithText(file: Content, text: string): boolean {
  return startsWith(file, [...Buffer.from(text, 'latin1')])
}
