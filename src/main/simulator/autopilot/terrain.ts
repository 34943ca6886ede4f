import { common } from 'node-mavlink'
import type { LatLon } from '@shared/geo/earth'
import type { Point } from '@shared/geo/point'
import { create, type Message } from '../../link/messages'
import type { Waypoint } from '../guidance/pilot'
import { clamp } from '../physics/vector'
import { DEGREES_E7 } from '../protocol/wire-items'
import type { Hardware } from './hardware'

/** ArduPilot's earth is a sphere. */
const METRES_PER_DEGREE = 111_318.845
/** A block is 7 tiles north by 8 east, each of 4 by 4 heights. It overlaps the next block by one tile. */
const TILE = 4
const TILES = { north: 7, east: 8 }
const STRIDE = { north: (TILES.north - 1) * TILE, east: (TILES.east - 1) * TILE }
const ASK_EVERY_S = 2

type Block = Pick<common.TerrainRequest, 'lat' | 'lon' | 'gridSpacing'>

const keyOf = ({ lat, lon, gridSpacing }: Block, tile: number): string => `${lat},${lon},${gridSpacing},${tile}`
const eastScale = (fromLat: number, toLat: number): number => Math.cos(((fromLat + toLat) * Math.PI) / 360)

/** The heights that ArduPilot has been given by a station. It has none of its own. */
export class Terrain {
  private reference?: Waypoint
  private sinceRequestS = Infinity

  constructor(private readonly hardware: Hardware) {}

  /** The heights are shifted to agree with this place, where it was armed. */
  setReference(place: Waypoint): void {
    this.reference = place
  }

  groundM(point: Point): number | undefined {
    const { reference } = this
    const storedM = this.storedM(point)
    if (storedM === undefined || !reference) return storedM
    const mostM = this.parameter('TERRAIN_OFS_MAX')
    return storedM + clamp(reference.altM - (this.storedM(reference) ?? reference.altM), -mostM, mostM)
  }

  /** For the first of the places whose block is not whole. */
  nextRequest(placesOf: () => LatLon[]): Message | undefined {
    if (!this.parameter('TERRAIN_ENABLE') || this.sinceRequestS < ASK_EVERY_S) return undefined
    this.sinceRequestS = 0
    const blocks = placesOf().map((place) => this.locate(place).block)
    const distinct = new Map(blocks.map((block) => [keyOf(block, 0), block]))
    for (const block of distinct.values()) {
      const mask = this.missingTiles(block)
      if (mask > 0n) return create(common.TerrainRequest, { ...block, mask })
    }
    return undefined
  }

  receive(message: Message): void {
    if (message instanceof common.TerrainData) {
      this.hardware.memory.terrain.set(keyOf(message, message.gridbit), message.data)
    }
  }

  tick(linkS: number): void {
    this.sinceRequestS += linkS
  }

  private parameter(name: string): number {
    return this.hardware.memory.parameters[name].value
  }

  private missingTiles(block: Block): bigint {
    let mask = 0n
    for (let tile = 0; tile < TILES.north * TILES.east; tile++) {
      if (!this.hardware.memory.terrain.has(keyOf(block, tile))) mask |= 1n << BigInt(tile)
    }
    return mask
  }

  private storedM(point: Point): number | undefined {
    const { memory, environment } = this.hardware
    if (memory.terrain.size === 0 || !this.parameter('TERRAIN_ENABLE')) return undefined
    const { block, north, east } = this.locate(environment.frame.toLatLon(point))
    let heightM = 0
    for (const row of [Math.floor(north), Math.floor(north) + 1]) {
      for (const column of [Math.floor(east), Math.floor(east) + 1]) {
        const tile = memory.terrain.get(keyOf(block, Math.floor(row / TILE) * TILES.east + Math.floor(column / TILE)))
        if (!tile) return undefined
        const weight = (1 - Math.abs(north - row)) * (1 - Math.abs(east - column))
        heightM += weight * tile[(row % TILE) * TILE + (column % TILE)]
      }
    }
    return heightM
  }

  /** A place's block, and its position there in grid steps. Blocks are laid out from each whole degree. */
  private locate({ lat, lon }: LatLon): { block: Block; north: number; east: number } {
    const gridSpacing = Math.max(1, this.parameter('TERRAIN_SPACING'))
    const stepDeg = gridSpacing / METRES_PER_DEGREE
    const [southDeg, westDeg] = [Math.floor(lat), Math.floor(lon)]
    const rows = (lat - southDeg) / stepDeg
    const columns = ((lon - westDeg) * eastScale(southDeg, lat)) / stepDeg
    const [north, east] = [rows % STRIDE.north, columns % STRIDE.east]
    const cornerLat = southDeg + Math.round(rows - north) * stepDeg
    const cornerLon = westDeg + (Math.round(columns - east) * stepDeg) / eastScale(southDeg, cornerLat)
    const block = { lat: Math.round(cornerLat * DEGREES_E7), lon: Math.round(cornerLon * DEGREES_E7), gridSpacing }
    return { block, north, east }
  }
}
