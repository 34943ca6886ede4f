import { randomUUID } from 'node:crypto'
import { readdir, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { InputError, messageOf } from '@shared/errors'
import type { ChosenFile } from '@shared/files'
import { loadInput, type InputFile } from '../../formats/input'
import { portableName } from '../../formats/export/file-name'
import { discard } from '../../storage/drafts'
import { renameWithRetries } from '../../storage/rename'
import { WriteError } from '../../storage/write-error'
import { makeFolder, writeWhole } from '../../storage/write-file'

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
      await makeFolder(dirname(path))
      this.uploads.add(path)
      await writeWhole(path, content.iterator({ destroyOnReturn: false }))
      return this.admit(path)
    } catch (error) {
      // A browser reads the answer only once it has sent everything.
      content.resume()
      await discard(dirname(path))
      const cause = error instanceof WriteError ? error.reason : messageOf(error)
      throw new InputError(`${name} could not be copied to the station: ${cause}.`)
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
    await makeFolder(folder)
    if (upload) await renameWithRetries(upload, kept)
    else if ('base64' in file) await writeWhole(kept, bytesOf(file))
    try {
      await use(kept)
    } catch (error) {
      // The user may answer a question about it and try again.
      await (upload ? renameWithRetries(kept, upload) : discard(kept))
      throw error
    }
  }

  async close(): Promise<void> {
    for (const path of this.uploads) await discard(dirname(path))
  }

  private async sweep(): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const path = join(this.folder, name)
      // Another station may be clearing it too.
      const stats = await stat(path).catch(() => undefined)
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) await discard(path)
    }
  }
}

function bytesOf({ base64 }: { base64: string }): Buffer {
  return Buffer.from(base64, 'base64')
}
