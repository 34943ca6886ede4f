import type { UavProfile } from '@shared/project/vehicles'
import { CELLS, restingCellVolts, type Cell } from './cells'
import { STEP_S } from './step'
import { clamp } from './vector'

/** This share of the sag builds up, and fades, with the time constant `RECOVERY_S`. The rest follows the load at once. */
const SLOW_SHARE = 0.4
const RECOVERY_S = 8
const AVERAGING_S = 50
/** A pack for a heavier load than this is built with less resistance. */
const USUAL_LOAD_C = 4

export class Battery {
  readonly capacityWh: number
  readonly cells: number
  readonly cell: Cell
  /** A weak battery loses its charge this many times as fast as a sound one. */
  drainFactor = 1
  /** Negative while charging. */
  powerW = 0
  meanPowerW = 0
  /** All that has passed the vehicle's current sensor, which the charger bypasses. */
  drawnWh = 0
  private storedWh: number
  private countedWh: number
  private laggingPowerW = 0

  constructor({
    batteryWh,
    cells = 6,
    chemistry = 'lipo',
    climbPowerW = 0,
  }: Pick<UavProfile, 'batteryWh'> & Partial<UavProfile>) {
    this.capacityWh = this.storedWh = this.countedWh = batteryWh
    this.cells = cells
    const cell = CELLS[chemistry]
    this.cell = { ...cell, sagV: cell.sagV * Math.min(1, (USUAL_LOAD_C * batteryWh) / climbPowerW) }
  }

  /** The true charge. */
  get fraction(): number {
    return this.storedWh / this.capacityWh
  }

  /** By a smart battery's own gauge. It parts from the truth only when it is reset. */
  get countedFraction(): number {
    return this.countedWh / this.capacityWh
  }

  get capacityMah(): number {
    return Math.round(this.toMah(this.capacityWh))
  }

  get restingVolts(): number {
    return this.cells * restingCellVolts(this.cell, this.fraction)
  }

  /** At the terminals. A charger lifts it, but never past the voltage of a full pack. */
  get volts(): number {
    const { cells, cell } = this
    const loadW = (1 - SLOW_SHARE) * this.powerW + SLOW_SHARE * this.laggingPowerW
    const sagV = (cells * cell.sagV * loadW) / this.capacityWh
    return clamp(this.restingVolts - sagV, this.restingVolts / 2, cells * restingCellVolts(cell, 1))
  }

  toMah(energyWh: number): number {
    return (1000 * energyWh) / (this.cells * this.cell.nominalV)
  }

  /** Supplies a load for one step. */
  draw(loadW: number): void {
    this.flow(this.storedWh > 0 ? loadW * this.drainFactor : 0)
    this.drawnWh += (this.powerW * STEP_S) / 3600
    this.laggingPowerW -= (this.laggingPowerW * STEP_S) / RECOVERY_S
    this.meanPowerW += ((this.powerW - this.meanPowerW) * STEP_S) / AVERAGING_S
  }

  /** Takes a charge in the same step, after the load. */
  charge(supplyW: number): void {
    this.flow(this.fraction < 1 ? -supplyW : 0)
  }

  /** Puts a rested pack in its place. */
  swap(fraction = 1): void {
    this.storedWh = this.countedWh = fraction * this.capacityWh
    this.laggingPowerW = 0
  }

  resetCounter(fraction: number): void {
    this.countedWh = clamp(fraction, 0, 1) * this.capacityWh
  }

  private flow(powerW: number): void {
    const energyWh = (powerW * STEP_S) / 3600
    this.powerW = powerW
    this.laggingPowerW += (powerW * STEP_S) / RECOVERY_S
    this.storedWh = clamp(this.storedWh - energyWh, 0, this.capacityWh)
    this.countedWh = clamp(this.countedWh - energyWh, 0, this.capacityWh)
  }
}
