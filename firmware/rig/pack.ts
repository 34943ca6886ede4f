/** Three cells and 3.3 Ah are what ArduPilot's simulated airframes are built for. */
export const PACK = { cells: 3, capacityAh: 3.3, energyWh: 37, resistanceOhm: 0.008 }

/** A typical LiPo cell at rest, by its charge. */
const RESTING_V: [charge: number, volts: number][] = [
  [0, 3.3],
  [0.05, 3.6],
  [0.1, 3.69],
  [0.2, 3.73],
  [0.4, 3.8],
  [0.5, 3.84],
  [0.6, 3.87],
  [0.7, 3.95],
  [0.8, 4.02],
  [0.9, 4.11],
  [1, 4.2],
]

/** Too little to fly on. */
const EXHAUSTED_CELL_V = 1.5

/** The true battery. No reboot or command changes it. */
export class Pack {
  charge = 1
  currentA = 0

  get voltageV(): number {
    if (this.charge <= 0) return PACK.cells * EXHAUSTED_CELL_V
    const above = RESTING_V.findIndex(([charge]) => charge >= this.charge)
    const [[lowCharge, lowV], [highCharge, highV]] = [RESTING_V[above - 1], RESTING_V[above]]
    const cellV = lowV + ((highV - lowV) * (this.charge - lowCharge)) / (highCharge - lowCharge)
    return PACK.cells * cellV - PACK.resistanceOhm * this.currentA
  }

  draw(currentA: number, seconds: number): void {
    this.currentA = currentA
    this.charge = Math.max(this.charge - (currentA * seconds) / 3600 / PACK.capacityAh, 0)
  }

  recharge(powerW: number, seconds: number): void {
    this.charge = Math.min(this.charge + (powerW * seconds) / 3600 / PACK.energyWh, 1)
  }
}
