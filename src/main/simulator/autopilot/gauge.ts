import type { Battery } from '../physics/battery'
import type { Hardware } from './hardware'

/** What the autopilot believes of its battery: a smart battery's word, or else the firmware's own estimate. */
export abstract class Gauge {
  protected readonly battery: Battery
  /** The current sensor's total at the boot. */
  protected zeroWh: number

  constructor(protected readonly hardware: Hardware) {
    this.battery = hardware.pilot.body.battery
    this.zeroWh = this.battery.drawnWh
  }

  /** Undefined while it is unknown. */
  get fraction(): number | undefined {
    const { gaugeUnknown, plainBattery } = this.hardware.conditions
    if (gaugeUnknown) return undefined
    return plainBattery ? this.estimate() : this.battery.countedFraction
  }

  get consumedWh(): number {
    const { drawnWh, countedFraction, capacityWh } = this.battery
    return this.hardware.conditions.plainBattery ? drawnWh - this.zeroWh : (1 - countedFraction) * capacityWh
  }

  get consumedMah(): number {
    return this.battery.toMah(this.consumedWh)
  }

  /** Negative on a charger, if the battery can tell. */
  get amps(): number {
    const { powerW, volts } = this.battery
    return (this.hardware.conditions.plainBattery ? Math.max(0, powerW) : powerW) / volts
  }

  protected parameter(name: string): number {
    return this.hardware.memory.parameters[name].value
  }

  protected abstract estimate(): number | undefined
}
