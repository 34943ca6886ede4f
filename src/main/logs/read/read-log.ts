import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import { unreadable, within } from '../../formats/input'
import { checkSize } from '../../formats/limits'
import { DataFlashFraming, isDataFlash } from './dataflash'
import { DataFlashTextParser, isDataFlashText } from './dataflash-text'
import { RawLog, type LogFormat, type Parser } from './raw-log'
import { Scanner } from './scanner'
import { isTlog, TlogFraming } from './tlog'
import { isUlog, UlogFraming } from './ulog'

/** Of all the files that are opened together. A log takes about its own size in memory. */
export const MAX_LOG_BYTES = 2 ** 31
const HEAD_BYTES = 2 ** 16
const CHUNK_BYTES = 2 ** 20

/** In the order in which they are tried. */
const FORMATS: Record<LogFormat, { matches(head: Buffer): boolean; parser(log: RawLog): Parser }> = {
  ulog: { matches: isUlog, parser: (log) => new Scanner(new UlogFraming(log), log) },
  // A .tlog may hold pieces of a DataFlash log that was downloaded over its link.
  tlog: { matches: isTlog, parser: (log) => new Scanner(new TlogFraming(log), log) },
  dataflash: { matches: isDataFlash, parser: (log) => new Scanner(new DataFlashFraming(log), log) },
  'dataflash-text': { matches: isDataFlashText, parser: (log) => new DataFlashTextParser(log) },
}

export function logFormatOf(bytes: Buffer): LogFormat | undefined {
  const head = bytes.subarray(0, HEAD_BYTES)
  return (Object.keys(FORMATS) as LogFormat[]).find((format) => FORMATS[format].matches(head))
}

export async function isLogFile(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined)
  const read = await file?.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0).catch(() => undefined)
  await file?.close()
  return read !== undefined && logFormatOf(read.buffer.subarray(0, read.bytesRead)) !== undefined
}

export function parseLog(format: LogFormat, chunks: Iterable<Buffer>): RawLog {
  const log = new RawLog(format)
  const parser = FORMATS[format].parser(log)
  for (const chunk of chunks) parser.push(chunk)
  parser.end()
  log.timeline.settle()
  return log
}

/** Blocks until it is done, so call it on a thread that has nothing else to do. `onBytes` hears of each piece read. */
export function readLog(path: string, onBytes?: (count: number) => void): RawLog {
  let file: number
  try {
    file = openSync(path, 'r')
  } catch (error) {
    throw unreadable(path, error)
  }
  try {
    return within(basename(path), () => readOpen(file, onBytes))
  } finally {
    closeSync(file)
  }
}

function readOpen(file: number, onBytes?: (count: number) => void): RawLog {
  const found = fstatSync(file)
  if (!found.isFile() || found.size === 0)
    throw new InputError(found.isFile() ? 'The file is empty.' : 'This is not a file.')
  checkSize('The log', found.size, MAX_LOG_BYTES)
  const chunk = Buffer.alloc(CHUNK_BYTES)
  // A recording may still be growing.
  const readAt = (at: number): Buffer =>
    chunk.subarray(0, readSync(file, chunk, 0, Math.min(CHUNK_BYTES, found.size - at), at))
  const format = logFormatOf(readAt(0))
  if (!format) throw new InputError('This is not a MAVLink .tlog, an ArduPilot .bin or .log, or a PX4 .ulg.')
  function* chunks(): Generator<Buffer> {
    for (let at = 0; at < found.size; at += CHUNK_BYTES) {
      const piece = readAt(at)
      yield piece
      onBytes?.(piece.length)
    }
  }
  const log = parseLog(format, chunks())
  if (log.records === 0) throw new InputError('The log ends before its first record.')
  return log
}
