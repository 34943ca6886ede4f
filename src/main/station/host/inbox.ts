import { randomUUID } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { InputError, messageOf } from '@shared/errors'
import type { ChosenFile } from '@shared/files'
import { loadInput, type InputFile } from '../../formats/input'
import { portableName } from '../../formats/export/file-name'

/** An upload as old as this was left by a station that crashed. */
const ABANDONED_MS = 24 * 3600 * 1000

/** The files that the user has chosen, which are the only ones that the page can reach. */
export class Inbox {
  private readonly paths = new Map<string, string>()
  private readonly uploads = new Set<string>()

  constructor(private readonly folder: string) {}

  /** For the desktop, which knows where a chosen file is. */
  admit(path: string): ChosenFile {
    const ticket = randomUUID()
    this.paths.set(ticket, path)
    return { name: basename(path), ticket }
  }

  /** For a browser, which can only send a copy. */
  async receive(name: string, content: Readable): Promise<ChosenFile> {
    await this.sweep()
    const path = join(this.folder, randomUUID(), portableName(name, 'file'))
    try {
      await mkdir(dirname(path), { recursive: true })
      this.uploads.add(path)
      await pipeline(content, createWriteStream(path))
      return this.admit(path)
    } catch (error) {
      await rm(dirname(path), { recursive: true, force: true })
      throw new InputError(`${name} could not be copied to the station (${messageOf(error)}).`)
    }
  }

  async load(files: ChosenFile[]): Promise<InputFile[]> {
    const paths = files.flatMap((file) => this.pathOf(file) ?? [])
    const sent = files.flatMap((file) => ('base64' in file ? { name: file.name, bytes: bytesOf(file) } : []))
    return [...(await loadInput(...paths)), ...sent]
  }

  /** Undefined for a file that came by content. */
  pathOf(file: ChosenFile): string | undefined {
    if ('base64' in file) return undefined
    const path = this.paths.get(file.ticket)
    if (!path) throw new InputError(`${file.name} is no longer at hand. Choose it again.`)
    return path
  }

  /** For a reader that needs a path. A file that came by content is written to the inbox first. */
  async onDisk(file: ChosenFile): Promise<string> {
    const held = 'base64' in file ? await this.receive(file.name, Readable.from([bytesOf(file)])) : file
    return this.pathOf(held) ?? ''
  }

  /** Where the user keeps the file. Undefined for a copy. */
  ownPathOf(file: ChosenFile): string | undefined {
    const path = this.pathOf(file)
    return path && this.uploads.has(path) ? undefined : path
  }

  /** Lends a path to the file: the user's own, or else one in `folder`, where it stays unless `use` fails. */
  async keep(file: ChosenFile, folder: string, use: (path: string) => Promise<void>): Promise<void> {
    const own = this.ownPathOf(file)
    if (own) return use(own)
    const [upload, kept] = [this.pathOf(file), join(folder, randomUUID())]
    await mkdir(folder, { recursive: true })
    if (upload) await rename(upload, kept)
    else if ('base64' in file) await writeFile(kept, bytesOf(file))
    try {
      await use(kept)
    } catch (error) {
      // The user may answer a question about it and try again.
      await (upload ? rename(kept, upload) : rm(kept))
      throw error
    }
  }

  async close(): Promise<void> {
    for (const path of this.uploads) await rm(dirname(path), { recursive: true, force: true })
  }

  private async sweep(): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const path = join(this.folder, name)
      if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS) await rm(path, { recursive: true, force: true })
    }
  }
}

function bytesOf({ base64 }: { base64: string }): Buffer {
  return Buffer.from(base64, 'base64')
}
