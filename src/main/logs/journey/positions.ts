import { wrapLongitude } from '@shared/geo/earth'
import type { LoggedPosition } from '@shared/review'
import { isFound } from '../../vehicle/state/readings'
import type { Table } from '../read/table'
import { rewrite, rowAt, type Series } from './series'

const METRES_PER_DEGREE = 111_200
const LEAST_FIX = 3
/** No vehicle jumps so far and comes back. A record without a checksum can. */
const WILD = { metres: 500, mps: 500 }

export interface PositionColumns {
  /** Each is the first of these names that the table has. */
  lat: string[]
  lon: string[]
  alt: string[]
  height?: string[]
  fix?: string[]
  /** For a table that counts 1e-7 degrees and millimetres. */
  isIntegral?: boolean
}

/** Where a vehicle was: the rows of one table that hold a real position. */
export class Positions {
  private constructor(
    readonly timesS: Float64Array,
    private readonly lat: Float64Array,
    private readonly lon: Float64Array,
    readonly altM: Float64Array,
    /** Above home, if the table has it. */
    public heightM?: Float64Array,
  ) {}

  static readonly none = new Positions(new Float64Array(), new Float64Array(), new Float64Array(), new Float64Array())

  /** `fixes` are the GPS receiver's: nothing counts while it has yet to have its first. */
  static in(table: Table | undefined, columns: PositionColumns, fixes?: Series): Positions | undefined {
    const read = (names: string[] = [], divisor: number): Float64Array | undefined => {
      const values = table?.numbers(...names)
      return values && columns.isIntegral ? rewrite(values, (value) => value / divisor) : values
    }
    const [lat, lon, altM] = [read(columns.lat, 1e7), read(columns.lon, 1e7), read(columns.alt, 1e3)]
    if (!table || !lat || !lon || !altM) return undefined
    const all = new Positions(table.times(), lat, lon, altM, read(columns.height, 1e3))
    const [fix, blindUntilS] = [read(columns.fix, 1), blindUntil(fixes)]
    const found = all.where(
      (row) =>
        isFound({ lat: lat[row], lon: lon[row] }) &&
        Number.isFinite(altM[row]) &&
        (fix ? fix[row] >= LEAST_FIX : all.timesS[row] > blindUntilS),
    )
    return found.count > 0 ? found.where((row) => !found.isWild(row)) : undefined
  }

  get count(): number {
    return this.timesS.length
  }

  row(row: number): LoggedPosition {
    const { timesS, lat, lon, altM, heightM } = this
    return { timeS: timesS[row], lat: lat[row], lon: lon[row], altM: altM[row], heightM: heightM?.[row] ?? 0 }
  }

  /** Between the rows on either side, unless they are further apart in time than `bridgedS`. */
  at(timeS: number, bridgedS = Infinity): LoggedPosition | undefined {
    const row = rowAt(this.timesS, timeS)
    if (row < 0) return undefined
    const from = this.row(row)
    if (!(this.timesS[row + 1] - from.timeS <= bridgedS)) return from
    const to = this.row(row + 1)
    const share = (timeS - from.timeS) / (to.timeS - from.timeS)
    const mix = (key: 'lat' | 'altM' | 'heightM'): number => from[key] + share * (to[key] - from[key])
    const lon = wrapLongitude(from.lon + share * wrapLongitude(to.lon - from.lon))
    return { timeS, lat: mix('lat'), lon, altM: mix('altM'), heightM: mix('heightM') }
  }

  /** No more than about `most` rows, evenly spread along the way. */
  thinned(most: number, leastStepM: number): LoggedPosition[] {
    let lengthM = 0
    for (let row = 1; row < this.count; row++) lengthM += this.apartM(row - 1, row)
    const stepM = Math.max(leastStepM, lengthM / most)
    const rows: number[] = []
    for (let row = 0; row < this.count; row++) {
      if (row === 0 || row === this.count - 1 || this.apartM(rows[rows.length - 1], row) >= stepM) rows.push(row)
    }
    return rows.map((row) => this.row(row))
  }

  private where(keeps: (row: number) => boolean): Positions {
    const rows = new Uint32Array(this.count)
    let count = 0
    for (let row = 0; row < rows.length; row++) if (keeps(row)) rows[count++] = row
    if (count === rows.length) return this
    const kept = (column: Float64Array): Float64Array =>
      rewrite(new Float64Array(count), (_, index) => column[rows[index]])
    const { timesS, lat, lon, altM, heightM } = this
    return new Positions(kept(timesS), kept(lat), kept(lon), kept(altM), heightM && kept(heightM))
  }

  /** Far from the two nearest rows, which agree with each other. Heights jump when an estimator settles, and are let be. */
  private isWild(row: number): boolean {
    if (this.count < 3) return false
    const [one, other] = row === 0 ? [1, 2] : row === this.count - 1 ? [row - 1, row - 2] : [row - 1, row + 1]
    const isJump = (from: number, to: number): boolean =>
      this.acrossM(from, to) > WILD.metres + WILD.mps * Math.abs(this.timesS[to] - this.timesS[from])
    return isJump(row, one) && isJump(row, other) && !isJump(one, other)
  }

  private apartM(from: number, to: number): number {
    return Math.sqrt(this.acrossM(from, to) ** 2 + (this.altM[to] - this.altM[from]) ** 2)
  }

  /** Roughly. */
  private acrossM(from: number, to: number): number {
    const { lat, lon } = this
    const east = wrapLongitude(lon[to] - lon[from]) * Math.cos((lat[from] * Math.PI) / 180)
    return METRES_PER_DEGREE * Math.sqrt((lat[to] - lat[from]) ** 2 + east ** 2)
  }
}

function blindUntil(fixes: Series | undefined): number {
  const first = fixes?.values.findIndex((fix) => fix >= LEAST_FIX) ?? 0
  return first < 0 ? Infinity : (fixes?.timesS[first - 1] ?? -Infinity)
}
