import { minBy } from '@shared/collections'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import { groundHeightM, type TerrainGrid } from '@shared/geo/terrain'
import { clamp } from './vector'

/** Keeps a clamped place inside its grid despite rounding, in nodes. */
const INSET = 1e-6

/** Terrain made whole. Voids and the land beyond the edges take the nearest known height, so there are no cliffs. */
export class Ground {
  private filled?: TerrainGrid[]

  constructor(private readonly grids: readonly TerrainGrid[]) {}

  /** Undefined only where no grid knows any height at all. */
  heightM(place: LatLon): number | undefined {
    return groundHeightM(this.grids, place) ?? this.guessM(place)
  }

  private guessM(place: LatLon): number | undefined {
    this.filled ??= this.grids.map(withoutVoids)
    const edges = this.filled.map((grid) => ({ grid, at: nearestWithin(grid, place) }))
    const nearest = minBy(edges, ({ at }) => Math.hypot(at.lat - place.lat, wrapLongitude(at.lon - place.lon)))
    return nearest && groundHeightM([nearest.grid], nearest.at)
  }
}

function nearestWithin({ north, west, latStep, lonStep, rows, columns }: TerrainGrid, { lat, lon }: LatLon): LatLon {
  return {
    lat: north - latStep * clamp((north - lat) / latStep, INSET, rows - 1 - INSET),
    lon: west + lonStep * clamp(wrapLongitude(lon - west) / lonStep, INSET, columns - 1 - INSET),
  }
}

function withoutVoids(grid: TerrainGrid): TerrainGrid {
  const { columns } = grid
  const heightsM = [...grid.heightsM]
  const known = [...heightsM.keys()].filter((node) => heightsM[node] !== null)
  // The list grows as it is walked, which spreads each height outwards a ring at a time.
  for (const node of known) {
    const column = node % columns
    for (const step of [-columns, columns, column > 0 ? -1 : 0, column < columns - 1 ? 1 : 0]) {
      if (heightsM[node + step] !== null) continue
      heightsM[node + step] = heightsM[node]
      known.push(node + step)
    }
  }
  return { ...grid, heightsM }
}
