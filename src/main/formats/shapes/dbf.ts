import { viewOf, type InputFile } from '../input'
import { MAX_VERTICES } from '../limits'
import type { ReadOptions } from '../read-options'
import { codePageNamed, decodeText } from '../text'
import { radiusKeys } from '../zones/radius'
import { nameKeys } from './shape'

const DESCRIPTOR_BYTES = 32
const END_OF_DESCRIPTORS = 0x0d
const DELETED = 0x2a
const NUMBER_TYPES = [...Buffer.from('NF')]
const LANGUAGE_DRIVER_OFFSET = 29

const CODE_PAGES_BY_DRIVER: Record<number, string> = {
  0x13: '932',
  0x26: '866',
  0x4d: '936',
  0x4e: '949',
  0x4f: '950',
  0x65: '866',
  0xc8: '1250',
  0xc9: '1251',
  0xca: '1254',
  0xcb: '1253',
}

export interface DbfRecord {
  name?: string
  /** Only those that give a radius: decoding every column of a large table is slow. */
  attributes: Record<string, unknown>
  isDeleted: boolean
}

/** What a Shapefile's attribute table says of each shape, or undefined if the table is damaged. */
export function readRecords(
  dbf: InputFile,
  cpg: InputFile | undefined,
  { encoding: given, warn }: ReadOptions,
): DbfRecord[] | undefined {
  const { bytes } = dbf
  if (bytes.length < DESCRIPTOR_BYTES) return undefined
  const view = viewOf(dbf)
  const [count, headerBytes, recordBytes] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)]
  if (count > MAX_VERTICES || headerBytes + count * recordBytes > bytes.length) return undefined

  const declared = codePageNamed(
    cpg ? decodeText(cpg.bytes).trim() : CODE_PAGES_BY_DRIVER[bytes[LANGUAGE_DRIVER_OFFSET]],
  )
  const encoding = declared ?? given
  const textAt = (start: number, length: number): string => {
    const padded = bytes.subarray(start, start + length)
    return decodeText(padded.includes(0) ? padded.subarray(0, padded.indexOf(0)) : padded, { encoding, warn }).trim()
  }
  const columns = new Map<string, { offset: number; length: number; isNumber: boolean }>()
  for (
    let at = DESCRIPTOR_BYTES, offset = 1;
    at < headerBytes && bytes[at] !== END_OF_DESCRIPTORS;
    at += DESCRIPTOR_BYTES
  ) {
    columns.set(textAt(at, 11), { offset, length: bytes[at + 16], isNumber: NUMBER_TYPES.includes(bytes[at + 11]) })
    offset += bytes[at + 16]
  }
  const names = nameKeys([...columns.keys()])
  const radii = radiusKeys([...columns.keys()])
  return Array.from({ length: count }, (_, index) => {
    const start = headerBytes + index * recordBytes
    const cell = (key: string): string => {
      const { offset = 0, length = 0 } = columns.get(key) ?? {}
      // An empty number is a row of stars.
      return textAt(start + offset, length).replace(/^\*+$/, '')
    }
    const value = (key: string): unknown => (columns.get(key)?.isNumber && Number(cell(key))) || cell(key)
    return {
      name: names.map(cell).find(Boolean),
      attributes: Object.fromEntries(radii.map((key) => [key, value(key)])),
      isDeleted: bytes[start] === DELETED,
    }
  })
}
