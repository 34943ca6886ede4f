import { Gauge } from '../../autopilot/gauge'
import { clamp } from '../../physics/vector'

/** Takes the pack to be full at each boot, and counts what is drawn from then on. */
export class ArduPilotGauge extends Gauge {
  private voltsAtArming = 0

  /** Its estimate of the pack's resistance drifts up in flight, and so hides about half of the fall in voltage. */
  get sagCompensatedVolts(): number {
    const { restingVolts } = this.battery
    const { motorsOn } = this.hardware.pilot.body
    return motorsOn ? (restingVolts + this.voltsAtArming) / 2 : restingVolts
  }

  get remainingMah(): number {
    const { plainBattery } = this.hardware.conditions
    const capacityMah = this.parameter('BATT_CAPACITY')
    return plainBattery ? capacityMah - this.consumedMah : capacityMah * this.battery.countedFraction
  }

  beforeArming(): void {
    this.voltsAtArming = this.battery.restingVolts
  }

  reset(fraction: number): void {
    const { battery } = this
    const usedMah = (1 - clamp(fraction, 0, 1)) * this.parameter('BATT_CAPACITY')
    this.zeroWh = battery.drawnWh - usedMah / battery.toMah(1)
    battery.resetCounter(fraction)
  }

  protected estimate(): number | undefined {
    const capacityMah = this.parameter('BATT_CAPACITY')
    return capacityMah > 0 ? Math.max(0, this.remainingMah / capacityMah) : undefined
  }
}
