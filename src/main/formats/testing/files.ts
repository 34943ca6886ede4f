import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import type { InputFile } from '../input'

type Ring = number[][]

export function textFile(name: string, text: string, encoding: BufferEncoding = 'utf8'): InputFile {
  return { name, bytes: Buffer.from(text, encoding) }
}

export function jsonFile(name: string, value: unknown): InputFile {
  return textFile(name, JSON.stringify(value))
}

export function zipFile(name: string, files: InputFile[]): InputFile {
  return { name, bytes: zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))) }
}

/** A closed ring of x and y, clockwise from the south-west. */
export function square(x: number, y: number, side: number): Ring {
  return [
    [x, y],
    [x, y + side],
    [x + side, y + side],
    [x + side, y],
    [x, y],
  ]
}

/** Records of lines (type 3) or polygons (5); 13 and 15 also carry heights. */
export function shpFile(name: string, type: number, records: Ring[][]): InputFile {
  const bodies = records.map((parts, index) => {
    const vertices = parts.flat()
    const verticesAt = 52 + 4 * parts.length
    const body = Buffer.alloc(verticesAt + 16 * vertices.length + (type > 10 ? 16 + 8 * vertices.length : 0))
    body.writeUInt32BE(index + 1, 0)
    body.writeUInt32BE((body.length - 8) / 2, 4)
    body.writeUInt32LE(type, 8)
    body.writeUInt32LE(parts.length, 44)
    body.writeUInt32LE(vertices.length, 48)
    parts.forEach((_, part) => body.writeUInt32LE(parts.slice(0, part).flat().length, 52 + 4 * part))
    vertices.flat().forEach((value, at) => body.writeDoubleLE(value, verticesAt + 8 * at))
    return body
  })
  const bytes = Buffer.concat([Buffer.alloc(100), ...bodies])
  bytes.writeUInt32BE(9994, 0)
  bytes.writeUInt32BE(bytes.length / 2, 24)
  return { name, bytes }
}

/** One column of names, written byte for character. A name that begins with `*` is a deleted record. */
export function dbfFile(name: string, names: string[]): InputFile {
  const width = 20
  const header = Buffer.alloc(65)
  header.writeUInt32LE(names.length, 4)
  header.writeUInt16LE(header.length, 8)
  header.writeUInt16LE(width + 1, 10)
  header.write('FIELD_NAME\0C', 32)
  header[48] = width
  header[64] = 0x0d
  const records = names.map((each) => (each.startsWith('*') ? each : ` ${each}`).padEnd(width + 1))
  return { name, bytes: Buffer.concat([header, Buffer.from(records.join(''), 'latin1')]) }
}

/** GDAL 3.6 and osmium wrote the binary fixtures, from invented data. */
export function fixture(name: string): InputFile {
  return { name, bytes: readFileSync(join(__dirname, '..', 'fixtures', name)) }
}
