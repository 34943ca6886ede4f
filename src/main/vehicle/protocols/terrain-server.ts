import { common } from 'node-mavlink'
import type { Cancel } from '../../link/clock'
import type { Channel } from './channel'
import { tileHeights, tilesIn, type TerrainBlock, type TerrainSource } from './terrain-grid'

/** 550 bytes a second, a tenth of a 57,600-baud radio. */
const TILE_PERIOD_MS = 100

/** Answers ArduPilot's requests for terrain, one tile at a time. */
export class TerrainServer {
  source: TerrainSource | null = null
  private request: { block: TerrainBlock; tiles: number[] } | null = null
  private stopSending: Cancel | null = null

  constructor(
    private readonly channel: Channel,
    /** Terrain can wait while something else needs the radio. */
    private readonly isRadioBusy: () => boolean,
  ) {}

  /** The vehicle asks again for whatever it still lacks, so only its latest request matters. */
  read({ lat, lon, gridSpacing, mask }: common.TerrainRequest): void {
    if (!this.source) return
    this.request = { block: { lat, lon, gridSpacing }, tiles: tilesIn(mask) }
    this.stopSending ??= this.channel.clock.every(TILE_PERIOD_MS, () => this.sendNext())
  }

  stop(): void {
    this.stopSending?.()
    this.stopSending = null
    this.request = null
  }

  private sendNext(): void {
    const { request, source } = this
    if (!request || !source) return this.stop()
    if (this.isRadioBusy()) return
    for (let tile = request.tiles.shift(); tile !== undefined; tile = request.tiles.shift()) {
      const data = tileHeights(request.block, tile, source)
      if (data) return this.channel.send(common.TerrainData, { ...request.block, gridbit: tile, data })
    }
    this.stop()
  }
}
