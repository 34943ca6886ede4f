import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { z } from 'zod'
import { InputError, messageOf } from '@shared/errors'
import { onlineSourceSchema, type ImportedMap, type Maps, type OnlineSource } from '@shared/maps'
import { readStore, writeStore } from '../formats/json-store'
import type { Warn } from '../formats/read-options'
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
  private readonly storePath: string
  private readonly cache: TileCache
  private readonly restored: Promise<void>
  private imported: (Entry & ImportedMap)[] = []
  private online?: OnlineMap
  private reader?: MapReader

  constructor(private readonly options: LibraryOptions) {
    this.copiesFolder = join(options.folder, 'copies')
    this.storePath = join(options.folder, 'maps.json')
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
    for (const warning of warnings) this.options.warn(`${file.name}: ${warning}`)
    const earlier = this.imported.find(({ path }) => path === file.path)
    this.imported = [...this.imported.filter((other) => other !== earlier), map]
    if (earlier) await this.reader?.close(earlier.id)
    await this.store()
  }

  async show(id: string, shown: boolean): Promise<void> {
    this.imported = this.imported.map((map) => (map.id === id ? { ...map, shown } : map))
    await this.store()
  }

  async remove(id: string): Promise<void> {
    const map = this.imported.find((each) => each.id === id)
    if (!map) return
    this.imported = this.imported.filter((other) => other !== map)
    await this.store()
    await this.reader?.close(id)
    if (dirname(map.path) === this.copiesFolder) await rm(map.path, { force: true })
  }

  async chooseOnline(source: OnlineSource | null): Promise<void> {
    await this.restored
    this.useOnline(source)
    await this.store()
  }

  clearCache(): Promise<void> {
    return this.cache.clear()
  }

  async tile(id: string, address: TileAddress): Promise<Uint8Array | undefined> {
    if (id === this.online?.id) return this.online.tile(address)
    return this.reader?.tile(id, address).catch((error: unknown) => this.setAside(id, error))
  }

  private async restore(): Promise<void> {
    const stored = readStore(this.storePath, storeSchema)
    this.useOnline(stored?.online ?? null)
    this.imported = await Promise.all((stored?.imported ?? []).map((entry) => this.open(entry)))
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

  private async store(): Promise<void> {
    await this.publish()
    await writeStore(
      this.storePath,
      storeSchema.parse({ imported: this.imported, online: this.online?.source ?? null }),
    )
  }

  private async publish(): Promise<void> {
    this.options.onChange(await this.list())
  }
}
