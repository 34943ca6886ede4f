import { courseBetween, wrapLongitude, type LatLon } from '@shared/geo/earth'
import { groundHeightM, type TerrainGrid } from '@shared/geo/terrain'
import type { Coverage } from '@shared/maps'

const COARSE_NODES = 48
const MOST_STEPS_PER_SEGMENT = 64

/**
 * The ground as it is drawn: the terrain where it is known, and its nearest heights elsewhere. Heights stay above mean
 * sea level, as the vehicles give theirs, so the geoid lifts both alike and is left out of the picture.
 */
export class Relief {
  /** Across the date line, east runs on past 180. */
  readonly bounds: Coverage['bounds']
  readonly spacingM: number
  readonly lowestM: number
  readonly highestM: number
  private readonly coarse: TerrainGrid

  constructor(readonly grids: readonly TerrainGrid[]) {
    const wests = grids.map(({ west }) => grids[0].west + wrapLongitude(west - grids[0].west))
    this.bounds = {
      west: Math.min(...wests),
      south: Math.min(...grids.map(({ north, rows, latStep }) => north - (rows - 1) * latStep)),
      east: Math.max(...grids.map(({ columns, lonStep }, index) => wests[index] + (columns - 1) * lonStep)),
      north: Math.max(...grids.map(({ north }) => north)),
    }
    const latStep = Math.min(...grids.map((grid) => grid.latStep))
    this.spacingM = courseBetween({ lat: 0, lon: 0 }, { lat: latStep, lon: 0 }).distanceM
    let [lowestM, highestM] = [Infinity, -Infinity]
    for (const { heightsM } of grids) {
      for (const heightM of heightsM) {
        if (heightM !== null && heightM < lowestM) lowestM = heightM
        if (heightM !== null && heightM > highestM) highestM = heightM
      }
    }
    ;[this.lowestM, this.highestM] = lowestM <= highestM ? [lowestM, highestM] : [0, 0]
    this.coarse = this.withoutVoids()
  }

  heightAt(place: LatLon): number {
    const known = groundHeightM(this.grids, place)
    if (known !== undefined) return known
    const { west, south, east, north } = this.bounds
    const middle = (west + east) / 2
    const within = (value: number, low: number, high: number): number =>
      Math.min(high - 1e-9, Math.max(low + 1e-9, value))
    const edge = {
      lat: within(place.lat, south, north),
      lon: within(middle + wrapLongitude(place.lon - middle), west, east),
    }
    return groundHeightM(this.grids, edge) ?? groundHeightM([this.coarse], edge) ?? this.lowestM
  }

  /** With places added wherever the path is on the ground, so that it follows the hills rather than cut through them. */
  draped<T extends LatLon & { heightM?: number }>(path: readonly T[]): (T | LatLon)[] {
    const latStep = this.spacingM / 111_000
    return path.flatMap((to, index) => {
      const from = path[index - 1]
      if (!from || from.heightM || to.heightM) return [to]
      const [north, east] = [to.lat - from.lat, wrapLongitude(to.lon - from.lon)]
      const length = Math.hypot(north, east * Math.cos((to.lat * Math.PI) / 180))
      const steps = Math.min(MOST_STEPS_PER_SEGMENT, Math.ceil(length / latStep))
      const shares = Array.from({ length: Math.max(0, steps - 1) }, (_, step) => (step + 1) / steps)
      return [...shares.map((share) => ({ lat: from.lat + share * north, lon: from.lon + share * east })), to]
    })
  }

  /** A small grid over all the others, in which each void has the height of the nearest known node. */
  private withoutVoids(): TerrainGrid {
    const { west, south, east, north } = this.bounds
    const [latStep, lonStep] = [north - south, east - west].map((span) => span / (COARSE_NODES - 1))
    const heightsM = Array.from({ length: COARSE_NODES ** 2 }, (_, node) => {
      const place = {
        lat: north - Math.floor(node / COARSE_NODES) * latStep,
        lon: west + (node % COARSE_NODES) * lonStep,
      }
      return groundHeightM(this.grids, place) ?? null
    })
    const frontier = heightsM.flatMap((heightM, node) => (heightM === null ? [] : node))
    for (const node of frontier) {
      const column = node % COARSE_NODES
      const beside = [column > 0 ? node - 1 : -1, column < COARSE_NODES - 1 ? node + 1 : -1]
      for (const next of [node - COARSE_NODES, node + COARSE_NODES, ...beside]) {
        if (heightsM[next] !== null) continue
        heightsM[next] = heightsM[node]
        frontier.push(next)
      }
    }
    return { name: '', north, west, latStep, lonStep, columns: COARSE_NODES, rows: COARSE_NODES, heightsM }
  }
}
