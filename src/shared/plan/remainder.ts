import type { LatLon } from '../geo/earth'
import type { PlannedCell } from './plan'

/** What is left of a part-flown survey. It takes the place of the site's strips and start, and of a full battery. */
export interface Remainder {
  cells: PlannedCell[]
  /** Where each UGV stands. The aircraft is on the first. */
  ugvs: LatLon[]
  batteryWh: number
}
