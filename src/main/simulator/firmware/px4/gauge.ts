import { Gauge } from '../../autopilot/gauge'
import { clamp, interpolate } from '../../physics/vector'

/** Linear in the voltage, with the sag taken out. Given a capacity, it is capped by what was drawn since the boot. */
export class Px4Gauge extends Gauge {
  protected estimate(): number | undefined {
    const [cells, capacityMah] = [this.parameter('BAT1_N_CELLS'), this.parameter('BAT1_CAPACITY')]
    if (cells === 0) return undefined
    const { volts, restingVolts } = this.battery
    const cellV = Math.max(volts, restingVolts) / cells
    const byVoltage = interpolate(cellV, [this.parameter('BAT1_V_EMPTY'), this.parameter('BAT1_V_CHARGED')], [0, 1])
    return capacityMah > 0 ? clamp(1 - this.consumedMah / capacityMah, 0, byVoltage) : byVoltage
  }
}
