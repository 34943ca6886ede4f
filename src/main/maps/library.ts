import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { z } from 'zod'
import { InputError, messageOf } from '@shared/errors'
import { onlineSourceSchema, type ImportedMap, type Maps, type OnlineSource } from '@shared/maps'
import type { Warn } from '../formats/read-options'
import { JsonStore } from '../storage/json-store'
import type { MapReader } from './files/reader'
import { TileCache } from './online/cache'
import { OnlineMap } from './online/online-map'
import type { TileAddress } from './tile'

const entrySchema = z.object({ name: z.string(), path: z.string(), crs: z.string().optional(), shown: z.boolean() })
const storeSchema = z.object({ imported: z.array(entrySchema), online: onlineSourceSchema.nullable() })

type Entry = z.infer<typeof entrySchema>

interface LibraryOptions {
  folder: string
  /** Not called until there is a file to read. */
  startReader(): MapReader
  onChange(maps: Maps): void
  warn: Warn
}

/** The maps of this computer: files, which stay where they are, and at most one online source. */
export class MapLibrary {
  /** For files that a browser sent, which have no other home. */
  readonly copiesFolder: string
  private readonly store: JsonStore<z.infer<typeof storeSchema>>
  private readonly cache: TileCache
  private readonly restored: Promise<void>
  private imported: (Entry & ImportedMap)[] = []
  private online?: OnlineMap
  private reader?: MapReader

  constructor(private readonly options: LibraryOptions) {
    this.copiesFolder = join(options.folder, 'copies')
    this.store = new JsonStore(join(options.folder, 'maps.json'), storeSchema, { imported: [], online: null })
    this.cache = new TileCache(join(options.folder, 'cache'))
    this.restored = this.restore()
  }

  async list(): Promise<Maps> {
    await this.restored
    const { online } = this
    return {
      imported: this.imported.map(({ id, name, shown, coverage, status }) => ({ id, name, shown, coverage, status })),
      online: online ? { id: online.id, source: online.source, problem: online.problem } : null,
    }
  }

  /** A file that is imported again takes its own place, as it now is. */
  async add(file: Omit<Entry, 'shown'>): Promise<void> {
    await this.restored
    const { warnings, ...map } = await this.open({ ...file, shown: true })
    if (!map.coverage) throw new InputError(`${file.name}: ${map.status}`)
    try {
      await this.storeEntries((entries) => [...entries.filter(({ path }) => path !== file.path), map])
    } catch (error) {
      await this.reader?.close(map.id)
      throw error
    }
    for (const warning of warnings) this.options.warn(`${file.name}: ${warning}`)
    const earlier = this.imported.find(({ path }) => path === file.path)
    this.imported = [...this.imported.filter((other) => other !== earlier), map]
    if (earlier) await this.reader?.close(earlier.id)
    await this.publish()
  }

  async show(id: string, shown: boolean): Promise<void> {
    const map = this.imported.find((each) => each.id === id)
    if (!map) return
    map.shown = shown
    await this.publish()
    await this.storeEntries((entries) => entries.map((each) => (each.path === map.path ? { ...each, shown } : each)))
  }

  async remove(id: string): Promise<void> {
    const map = this.imported.find((each) => each.id === id)
    if (!map) return
    this.imported = this.imported.filter((other) => other !== map)
    await this.publish()
    await this.reader?.close(id)
    try {
      // The copy goes first, since on a full disk the list needs its room.
      if (dirname(map.path) === this.copiesFolder) await rm(map.path, { force: true })
    } finally {
      await this.storeEntries((entries) => entries.filter(({ path }) => path !== map.path))
    }
  }

  async chooseOnline(source: OnlineSource | null): Promise<void> {
    await this.restored
    this.useOnline(source)
    await this.publish()
    await this.store.update((stored) => ({ ...stored, online: source }))
  }

  clearCache(): Promise<void> {
    return this.cache.clear()
  }

  async tile(id: string, address: TileAddress): Promise<Uint8Array | undefined> {
    if (id === this.online?.id) return this.online.tile(address)
    return this.reader?.tile(id, address).catch((error: unknown) => this.setAside(id, error))
  }

  private async restore(): Promise<void> {
    const stored = this.store.read()
    this.useOnline(stored.online)
    this.imported = await Promise.all(stored.imported.map((entry) => this.open(entry)))
  }

  private async open(entry: Entry): Promise<Entry & ImportedMap & { warnings: string[] }> {
    const id = randomUUID()
    this.reader ??= this.options.startReader()
    try {
      const { format, coverage, warnings } = await this.reader.open(id, entry.path, { crs: entry.crs })
      return { ...entry, id, coverage, status: format, warnings }
    } catch (error) {
      return { ...entry, id, coverage: null, status: messageOf(error), warnings: [] }
    }
  }

  /** A map that fails halfway would otherwise leave gaps with no word of why. */
  private async setAside(id: string, error: unknown): Promise<undefined> {
    const map = this.imported.find((each) => each.id === id)
    if (!map?.coverage) return
    Object.assign(map, { coverage: null, status: `It cannot be read (${messageOf(error)}).` })
    this.options.warn(`${map.name}: ${map.status}`)
    await this.publish()
  }

  private useOnline(source: OnlineSource | null): void {
    const onProblemChange = (): void => void this.publish()
    this.online = source ? new OnlineMap(source, { cache: this.cache, onProblemChange }) : undefined
  }

  /** Only the change is stored, since another station may have made its own. */
  private async storeEntries(change: (entries: Entry[]) => Entry[]): Promise<void> {
    await this.store.update((stored) => ({ ...stored, imported: change(stored.imported) }))
  }

  private async publish(): Promise<void> {
    this.options.onChange(await this.list())
  }
}
