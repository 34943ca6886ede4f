import { z } from 'zod'
import { wrapLongitude, type LatLon } from './earth'

export const MAX_TERRAIN_NODES = 4_000_000

/** Ground heights above mean sea level on the nodes of a grid, row by row from the north-west. Null is a void. */
export const terrainGridSchema = z
  .object({
    name: z.string(),
    north: z.number(),
    west: z.number(),
    latStep: z.number().positive(),
    lonStep: z.number().positive(),
    columns: z.int().min(2),
    rows: z.int().min(2),
    heightsM: z.array(z.number().nullable()).max(MAX_TERRAIN_NODES),
  })
  .refine((grid) => grid.heightsM.length === grid.rows * grid.columns, 'needs one height for each node')
export type TerrainGrid = z.infer<typeof terrainGridSchema>

/** The height from the first grid that knows the place, or undefined: missing ground is never read as zero. */
export function groundHeightM(grids: readonly TerrainGrid[], place: LatLon): number | undefined {
  for (const grid of grids) {
    const x = wrapLongitude(place.lon - grid.west) / grid.lonStep
    const height = heightAtNodes(grid, x, (grid.north - place.lat) / grid.latStep)
    if (height !== undefined) return height
  }
  return undefined
}

/** The height `x` nodes east and `y` nodes south of the grid's corner. */
export function heightAtNodes({ columns, rows, heightsM }: TerrainGrid, x: number, y: number): number | undefined {
  if (!(x >= 0 && x <= columns - 1 && y >= 0 && y <= rows - 1)) return undefined
  const column = Math.min(Math.floor(x), columns - 2)
  const row = Math.min(Math.floor(y), rows - 2)
  const node = row * columns + column
  const northWest = heightsM[node]
  const northEast = heightsM[node + 1]
  const southWest = heightsM[node + columns]
  const southEast = heightsM[node + columns + 1]
  if (northWest === null || northEast === null || southWest === null || southEast === null) return undefined
  const north = northWest + (northEast - northWest) * (x - column)
  const south = southWest + (southEast - southWest) * (x - column)
  return north + (south - north) * (y - row)
}
