import { createHash } from 'node:crypto'
import type { OnlineSource } from '@shared/maps'
import { version } from '../../../../package.json'
import { imageTypeOf, rowFromSouth, type TileAddress } from '../tile'
import type { TileCache } from './cache'
import { hasRouteTo } from './network'

/** OpenStreetMap asks that tiles be kept for a week at least. */
const FRESH_MS = 30 * 24 * 3600 * 1000
const MAX_TILE_BYTES = 8 * 2 ** 20
const NO_TILE = [204, 404]

interface OnlineOptions {
  cache: TileCache
  onProblemChange(): void
  hasRoute?: (hostname: string) => boolean
  timeoutMs?: number
  /** How long a server that failed is left alone. */
  restMs?: number
}

/** A tile server, asked only for tiles that are on the screen and not in the cache. */
export class OnlineMap {
  readonly id: string
  problem: string | null = null
  private restUntilMs = 0
  private readonly options: Required<OnlineOptions>

  constructor(
    readonly source: OnlineSource,
    options: OnlineOptions,
  ) {
    this.id = createHash('sha256').update(source.url).digest('hex').slice(0, 16)
    this.options = { hasRoute: hasRouteTo, timeoutMs: 8000, restMs: 30_000, ...options }
  }

  /** Never waits for a tile that it has, however old, nor for a server that failed last time. */
  async tile(address: TileAddress): Promise<Uint8Array | undefined> {
    if (address.zoom > this.source.maxZoom) return undefined
    const key = [this.id, address.zoom, address.x, address.y].join('-')
    const cached = await this.options.cache.get(key)
    if (cached && cached.ageMs < FRESH_MS) return cached.bytes
    const mayWait = !cached && !this.problem
    const fetched = this.fetchAndKeep(key, address)
    return mayWait ? fetched : cached?.bytes
  }

  private async fetchAndKeep(key: string, address: TileAddress): Promise<Uint8Array | undefined> {
    const { cache, hasRoute, restMs } = this.options
    if (Date.now() < this.restUntilMs) return undefined
    // One request finds out whether a server is back.
    if (this.problem) this.restUntilMs = Date.now() + restMs
    try {
      const url = this.urlOf(address)
      if (!hasRoute(url.hostname)) throw new TileError('There is no network.')
      const bytes = await this.download(url)
      // A full disk costs only the caching.
      if (bytes) await cache.put(key, bytes).catch(() => undefined)
      this.report(null)
      return bytes
    } catch (error) {
      this.report(error instanceof TileError ? error.message : 'The map server cannot be reached.')
      return undefined
    }
  }

  private async download(url: URL): Promise<Uint8Array | undefined> {
    const { ok, status, body } = await fetch(url, {
      headers: { 'User-Agent': `Oxturn/${version} (survey ground station)` },
      signal: AbortSignal.timeout(this.options.timeoutMs),
    })
    const chunks: Uint8Array[] = []
    let length = 0
    for await (const chunk of body ?? []) {
      if ((length += chunk.length) > MAX_TILE_BYTES) throw new TileError('The map server sends tiles over 8 MB.')
      chunks.push(chunk)
    }
    if (NO_TILE.includes(status)) return undefined
    if (!ok) throw new TileError(`The map server refuses (HTTP ${status}).`)
    const bytes = Buffer.concat(chunks)
    if (!imageTypeOf(bytes)) throw new TileError('The map server, or a network that wants a login, sends no pictures.')
    return bytes
  }

  private urlOf(address: TileAddress): URL {
    const values: Record<string, number> = { z: address.zoom, x: address.x, y: address.y, '-y': rowFromSouth(address) }
    return new URL(this.source.url.replace(/\{(z|x|-?y)\}/g, (_, name: string) => String(values[name])))
  }

  private report(problem: string | null): void {
    this.restUntilMs = problem ? Date.now() + this.options.restMs : 0
    if (problem === this.problem) return
    this.problem = problem
    this.options.onProblemChange()
  }
}

/** Its message can be shown. */
class TileError extends Error {}
