import { existsSync } from 'node:fs'
import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, dirname, extname, join, resolve } from 'node:path'
import { InputError, messageOf } from '@shared/errors'
import { checkCount, checkSize, MAX_FILES, MAX_INPUT_BYTES } from './limits'

export interface InputFile {
  name: string
  bytes: Uint8Array
  /** The one layer to read of a GeoPackage, given as `farm.gpkg#roads`. */
  layer?: string
}

export const SHAPEFILE_PARTS = ['.shp', '.shx', '.dbf', '.prj', '.cpg']

/** A file that is read together with others beside it, and whether one is of those. */
const COMPANIONS: [main: RegExp, isCompanion: (name: string, other: string) => boolean][] = [
  [/\.(shp|shx|dbf|prj|cpg)$/i, isPartOf],
  [/\.gpkg$/i, (name, other) => other === `${name}-wal`],
  [/^TASKDATA.*\.XML$/i, (_, other) => /^PFD\d{5}\.XML$/i.test(other)],
  [/\.(asc|grd)$/i, (name, other) => extensionOf(other) === '.prj' && isPartOf(name, other)],
  [/\.(g?tiff?|asc|grd|hgt|dem|txt)$/i, isSidecarOf],
]

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EACCES: 'Permission to read it was denied.',
}

/** At each path one file, with its companions, or the files of a folder (without its subfolders). */
export async function loadInput(...given: string[]): Promise<InputFile[]> {
  let path = ''
  try {
    const found = new Map<string, { each: string; layer?: string }>()
    for (path of given) {
      const [, file = path, layer] = (!existsSync(path) && /^(.*\.gpkg)#(.+)$/is.exec(path)) || []
      for (const each of await pathsOf(file)) found.set(`${resolve(each)}#${layer}`, { each, layer })
    }
    checkCount('files', found.size, MAX_FILES)
    const sizes = await Promise.all([...found.values()].map(async ({ each }) => (await stat(each)).size))
    const total = sizes.reduce((sum, size) => sum + size, 0)
    checkSize('The input', total, MAX_INPUT_BYTES)
    const files: InputFile[] = []
    for (const { each, layer } of found.values())
      files.push({ name: basename(each), bytes: await readFile(each), ...(layer && { layer }) })
    return files
  } catch (error) {
    throw unreadable(path, error)
  }
}

export function unreadable(path: string, error: unknown): InputError {
  const { code = '' } = error as NodeJS.ErrnoException
  return new InputError(`${path}: ${SYSTEM_ERRORS[code] ?? messageOf(error)}`)
}

async function pathsOf(path: string): Promise<string[]> {
  const found = await stat(path)
  if (found.isDirectory()) {
    // A terminal writes ISOXML into this subfolder of its memory stick.
    const taskData = join(path, 'TASKDATA')
    const paths = [...(await filesIn(path)), ...(await filesIn(taskData).catch(() => []))]
    if (paths.length === 0) throw new InputError('The folder holds no files.')
    return paths
  }
  if (!found.isFile()) throw new InputError('This is neither a file nor a folder.')
  if (!COMPANIONS.some(([main]) => main.test(basename(path)))) return [path]
  const siblings = await filesIn(dirname(path))
  return [path, ...siblings.filter((other) => isCompanionOf(basename(path), basename(other)))]
}

async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true })
  const files = entries.filter((entry) => !entry.isDirectory() && !isClutter(entry.name))
  return files.map(({ name }) => join(folder, name)).sort()
}

/** What operating systems leave in folders and archives. */
export function isClutter(name: string): boolean {
  return /(^|\/)(\.[^./]|__MACOSX\/|(thumbs\.db|desktop\.ini)$)/i.test(name)
}

export function extensionOf(name: string): string {
  return extname(name).toLowerCase()
}

export function startsWith({ bytes }: Pick<InputFile, 'bytes'>, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte)
}

export function viewOf({ bytes }: InputFile): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

export function isCompanionOf(name: string, other: string): boolean {
  return COMPANIONS.some(([main, isCompanion]) => main.test(name) && isCompanion(name, other))
}

/** Whether `other` is another part of the same Shapefile. Windows mixes the cases of their names freely. */
export function isPartOf(name: string, other: string): boolean {
  const stem = (text: string): string => text.slice(0, text.length - extname(text).length).toLowerCase()
  return other !== name && stem(other) === stem(name) && SHAPEFILE_PARTS.includes(extensionOf(other))
}

export function isSidecarOf(name: string, other: string): boolean {
  return other.toLowerCase() === `${name}.aux.xml`.toLowerCase()
}

/** Runs a reader, and puts the name of what it reads before its complaints. */
export function within<T>(subject: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw blame(subject, error)
  }
}

export function blame(subject: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${subject}: ${error.message}`) : error
}
