import { InputError } from '@shared/errors'
import { crsOf, WGS84 } from '../crs/crs'
import { extensionOf, viewOf, type InputFile } from '../input'
import { namedUnitM } from './placement'
import { groundOrVoid, sizeOf, type Raster } from './raster'
import { isNoData, type Sidecar } from './sidecar'

const SAMPLE_BYTES = 2
const VOID = -32_768
/** At 3 and 1 arc seconds. */
const SIDES = [1201, 3601]
const CORNER = /([NS])(\d{2})_?([EW])(\d{3})/gi

/** The format has no header, so it is known by its extension or its exact size. */
export function isHgt({ name, bytes }: InputFile): boolean {
  const hasSize = SIDES.some((side) => bytes.length === side * side * SAMPLE_BYTES)
  return extensionOf(name) === '.hgt' || (hasSize && name.search(CORNER) >= 0)
}

/** An SRTM tile: one degree square, big-endian, from the north-west, and placed only by its name. */
export async function hgtRaster(file: InputFile, sidecar: Sidecar): Promise<Raster> {
  const side = Math.sqrt(file.bytes.length / SAMPLE_BYTES)
  if (!Number.isInteger(side) || side < 2) throw new InputError('The tile is damaged or cut short: it is not square.')
  const [, northOrSouth, lat, eastOrWest, lon] = [...file.name.toUpperCase().matchAll(CORNER)].at(-1) ?? []
  if (!(Number(lat) <= 90 && Number(lon) <= 180)) {
    throw new InputError(
      'Only its name says where an .hgt tile lies. Name it by its south-west corner, as in N50E008.hgt.',
    )
  }
  const south = Number(lat) * (northOrSouth === 'S' ? -1 : 1)
  const west = Number(lon) * (eastOrWest === 'W' ? -1 : 1)
  const step = 1 / (side - 1)
  const { scale = 1, offset = 0 } = sidecar
  const unitM = namedUnitM(sidecar.unit) ?? 1
  const view = viewOf(file)
  return {
    name: file.name,
    crs: await crsOf(WGS84),
    crsId: WGS84,
    lattice: { origin: [west, south + 1], columnStep: [step, 0], rowStep: [0, -step] },
    columns: side,
    rows: side,
    read(window) {
      const { columns, rows } = sizeOf(window)
      const heightsM = new Float32Array(columns * rows).map((_, index) => {
        const sample = (window.top + Math.floor(index / columns)) * side + window.left + (index % columns)
        const value = view.getInt16(sample * SAMPLE_BYTES)
        return value === VOID || isNoData(value, sidecar) ? NaN : groundOrVoid((value * scale + offset) * unitM)
      })
      return Promise.resolve(heightsM)
    },
  }
}
