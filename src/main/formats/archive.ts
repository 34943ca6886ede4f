import { gunzipSync } from 'node:zlib'
import { unzipSync } from 'fflate'
import { InputError, messageOf } from '@shared/errors'
import { isClutter, startsWith, within, type InputFile } from './input'
import { checkCount, checkSize, MAX_FILES, MAX_INPUT_BYTES } from './limits'
import { withOneDocumentPerRoute } from './missions/wpml'

const ZIP = [0x50, 0x4b, 0x03, 0x04]
const EMPTY_ZIP = [0x50, 0x4b, 0x05, 0x06]
const GZIP = [0x1f, 0x8b]
const MAX_DEPTH = 3

interface Tally {
  bytes: number
  files: number
}

/** The files with each zip, KMZ or gzip archive replaced by what it holds. The limits cover all of them together. */
export function unpack(files: InputFile[]): InputFile[] {
  const tally: Tally = { bytes: 0, files: 0 }
  const open = (file: InputFile, depth: number): InputFile[] => {
    const isZip = startsWith(file, ZIP) || startsWith(file, EMPTY_ZIP)
    if (!isZip && !startsWith(file, GZIP)) return [file]
    const entries = within(file.name, () => {
      checkCount('archives inside one another', depth, MAX_DEPTH)
      return isZip ? unzip(file, tally) : [gunzip(file, tally)]
    })
    return entries.flatMap((entry) => open(entry, depth + 1))
  }
  return withOneDocumentPerRoute(files.flatMap((file) => open(file, 1)))
}

function unzip({ name, bytes }: InputFile, tally: Tally): InputFile[] {
  const isWanted = (path: string): boolean => !path.endsWith('/') && !isClutter(path)
  try {
    // The directory is checked in full before anything is inflated, and no entry outgrows the size it gives there.
    unzipSync(bytes, {
      filter: ({ originalSize }) => {
        checkSize('The unpacked content', (tally.bytes += originalSize), MAX_INPUT_BYTES)
        checkCount('files', ++tally.files, MAX_FILES)
        return false
      },
    })
    const entries = unzipSync(bytes, { filter: (entry) => isWanted(entry.name) })
    if ('[Content_Types].xml' in entries || 'mimetype' in entries) {
      throw new InputError('This is an office document. Save the sheet with the coordinates as CSV.')
    }
    if (Object.keys(entries).length === 0) throw new InputError('The archive is empty.')
    return Object.entries(entries).map(([path, content]) => ({ name: `${name}/${path}`, bytes: content }))
  } catch (error) {
    throw error instanceof InputError ? error : damaged(error)
  }
}

function gunzip({ name, bytes }: InputFile, tally: Tally): InputFile {
  try {
    const content = gunzipSync(bytes, { maxOutputLength: MAX_INPUT_BYTES - tally.bytes + 1 })
    tally.bytes += content.length
    return { name: name.replace(/\.gz$/i, ''), bytes: content }
  } catch (error) {
    if (error instanceof RangeError) checkSize('The unpacked content', Infinity, MAX_INPUT_BYTES)
    throw damaged(error)
  }
}

function damaged(cause: unknown): InputError {
  return new InputError(`The archive is damaged, cut short or locked with a password (${messageOf(cause)}).`)
}
