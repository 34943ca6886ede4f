import { overlapOf, sampleAt, coordinatesAt, shifted, sizeOf, wholeOf, type Raster, type Window } from './raster'

/** Of one sample. */
const ALIGNMENT_TOLERANCE = 0.01

interface Tile {
  raster: Raster
  /** Its place among the samples of the mosaic's first tile. */
  place: Window
}

/** Joins the tiles that share a lattice. Read apart, they would leave a seam of unknown ground between them. */
export function joinTiles(rasters: Raster[]): Raster[] {
  const groups: Tile[][] = []
  for (const raster of rasters) {
    const joined = groups.some((tiles) => {
      const place = placeOn(tiles[0].raster, raster)
      return place && tiles.push({ raster, place })
    })
    if (!joined) groups.push([{ raster, place: wholeOf(raster) }])
  }
  return groups.map((tiles) => (tiles.length === 1 ? tiles[0].raster : mosaicOf(tiles)))
}

function placeOn(first: Raster, { crsId, lattice, columns, rows }: Raster): Window | undefined {
  const [left, top] = sampleAt(first.lattice, lattice.origin).map(Math.round)
  const isAligned = (column: number, row: number): boolean => {
    const [x, y] = sampleAt(first.lattice, coordinatesAt(lattice, column, row))
    return Math.hypot(x - left - column, y - top - row) < ALIGNMENT_TOLERANCE
  }
  const fits = crsId === first.crsId && isAligned(0, 0) && isAligned(columns, 0) && isAligned(0, rows)
  return fits ? { left, top, right: left + columns, bottom: top + rows } : undefined
}

function mosaicOf(tiles: Tile[]): Raster {
  const [{ raster: first }] = tiles
  const edges = (side: keyof Window): number[] => tiles.map(({ place }) => place[side])
  const [left, top] = [Math.min(...edges('left')), Math.min(...edges('top'))]
  return {
    ...first,
    name: `${first.name} and ${tiles.length - 1} more`,
    lattice: { ...first.lattice, origin: coordinatesAt(first.lattice, left, top) },
    columns: Math.max(...edges('right')) - left,
    rows: Math.max(...edges('bottom')) - top,
    read: (window) => readTiles(tiles, shifted(window, left, top)),
  }
}

async function readTiles(tiles: Tile[], window: Window): Promise<Float32Array> {
  const { columns, rows } = sizeOf(window)
  const heightsM = new Float32Array(columns * rows).fill(NaN)
  for (const { raster, place } of tiles) {
    const part = overlapOf(window, place)
    if (!part) continue
    const width = sizeOf(part).columns
    const values = await raster.read(shifted(part, -place.left, -place.top))
    values.forEach((heightM, index) => {
      const node =
        (part.top - window.top + Math.floor(index / width)) * columns + part.left - window.left + (index % width)
      if (Number.isNaN(heightsM[node])) heightsM[node] = heightM
    })
  }
  return heightsM
}
