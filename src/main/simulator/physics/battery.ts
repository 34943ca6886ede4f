import { STEP_S } from './body'
import { clamp } from './vector'

const CELLS = 6
const EMPTY_CELL_V = 3.3
const FULL_CELL_V = 4.2
const NOMINAL_V = CELLS * 3.7

export function capacityMahOf(capacityWh: number): number {
  return Math.round((capacityWh / NOMINAL_V) * 1000)
}

export class Battery {
  /** A weak battery loses its charge this many times as fast as a sound one. */
  drainFactor = 1
  /** Negative while charging. */
  powerW = 0
  private storedWh: number
  /** What the autopilot believes. It parts from the truth only when a station resets it. */
  private countedWh: number

  constructor(readonly capacityWh: number) {
    this.storedWh = this.countedWh = capacityWh
  }

  get fraction(): number {
    return this.storedWh / this.capacityWh
  }

  get countedFraction(): number {
    return this.countedWh / this.capacityWh
  }

  get capacityMah(): number {
    return capacityMahOf(this.capacityWh)
  }

  get volts(): number {
    return CELLS * (EMPTY_CELL_V + (FULL_CELL_V - EMPTY_CELL_V) * this.fraction)
  }

  /** Supplies a load for one step. */
  draw(loadW: number): void {
    this.flow(this.storedWh > 0 ? loadW * this.drainFactor : 0)
  }

  /** Takes a charge for one step. */
  charge(supplyW: number): void {
    this.flow(this.fraction < 1 ? -supplyW : 0)
  }

  swap(): void {
    this.storedWh = this.countedWh = this.capacityWh
  }

  resetCounter(fraction: number): void {
    this.countedWh = clamp(fraction, 0, 1) * this.capacityWh
  }

  private flow(powerW: number): void {
    const energyWh = (powerW * STEP_S) / 3600
    this.powerW = powerW
    this.storedWh = clamp(this.storedWh - energyWh, 0, this.capacityWh)
    this.countedWh = clamp(this.countedWh - energyWh, 0, this.capacityWh)
  }
}
