import { InputError, messageOf } from '@shared/errors'
import { crsOf, DEGREES_ON_A_MAP, fitsLonLat, SHIFTED_DATUM, type Crs } from '../crs/crs'
import { HEIGHT_UNITS_M, type ReadOptions } from '../read-options'
import { coordinatesAt, type Raster } from './raster'

/** No survey has samples a millimetre apart. */
const LEAST_PROJECTED_STEP = 0.001

const NAMED_UNITS: [name: RegExp, metres: number][] = [
  [/\b(ft|foot|feet)/i, HEIGHT_UNITS_M.ft],
  [/^(m|met(er|re)s?)$/i, HEIGHT_UNITS_M.m],
  [/^(dm|decimet(er|re)s?)$/i, 0.1],
  [/^(cm|centimet(er|re)s?)$/i, 0.01],
  [/^(mm|millimet(er|re)s?)$/i, 0.001],
]

type Extent = Pick<Raster, 'lattice' | 'columns' | 'rows'>

/** The coordinate system that a raster describes, or else the given one. Either must put it where it can lie. */
export async function systemOf(
  describe: () => string,
  { lattice, columns, rows }: Extent,
  { crs: given, warn }: ReadOptions,
): Promise<Pick<Raster, 'crs' | 'crsId'>> {
  async function checked(crsId: string): Promise<Pick<Raster, 'crs' | 'crsId'>> {
    const crs = await crsOf(crsId)
    const centre = coordinatesAt(lattice, (columns - 1) / 2, (rows - 1) / 2)
    if (!crs.isGeographic && fitsLonLat(centre) && Math.hypot(...lattice.columnStep) < LEAST_PROJECTED_STEP)
      throw new InputError(DEGREES_ON_A_MAP)
    crs.placeOf(centre)
    if (crs.isShifted) warn?.(SHIFTED_DATUM)
    return { crs, crsId }
  }
  try {
    return await checked(describe())
  } catch (error) {
    if (given) return checked(given)
    throw new InputError(`${messageOf(error)} Give the system, as in --crs EPSG:25833, or export the file in WGS 84.`)
  }
}

export function namedUnitM(unitName = ''): number | undefined {
  return NAMED_UNITS.find(([name]) => name.test(unitName))?.[1]
}

/** The unit of a raster's heights, from the name that the file gives it, if any. */
export function heightUnitM(unitName: string, crs: Crs, { heightUnit }: ReadOptions): number {
  const namedM = namedUnitM(unitName)
  if (namedM) return namedM
  if (heightUnit) return HEIGHT_UNITS_M[heightUnit]
  if (crs.unitM === 1) return HEIGHT_UNITS_M.m
  throw new InputError(
    'Its map is in feet, and it does not say whether its heights are too. Give --height-unit ft or m.',
  )
}
