import { z } from 'zod'

/** What is wrong with one vehicle. A change names only what it changes. */
const vehicleFaultsSchema = z.strictObject({
  /** The share of frames lost, in each direction. */
  loss: z.number().min(0).max(1),
  /** In each direction, in real time. */
  delayMs: z.number().min(0).max(60_000),
  linkCut: z.boolean(),
  gpsLost: z.boolean(),
  rcLost: z.boolean(),
  armingRefused: z.boolean(),
  /** The autopilot has no power, and boots when it comes back. */
  poweredOff: z.boolean(),
  /** 1.2 drains the battery 20% faster than its profile says. */
  drainFactor: z.number().min(0.1).max(100),
  /** For a UGV: its wheels turn no more. */
  stalled: z.boolean(),
})
export type VehicleFaults = z.infer<typeof vehicleFaultsSchema>

export const NO_FAULTS: VehicleFaults = {
  loss: 0,
  delayMs: 0,
  linkCut: false,
  gpsLost: false,
  rcLost: false,
  armingRefused: false,
  poweredOff: false,
  drainFactor: 1,
  stalled: false,
}

export const faultSchema = vehicleFaultsSchema.partial().extend({
  /** Every vehicle if left out. A number is a system id. */
  vehicle: z.union([z.enum(['uav', 'ugv']), z.int()]).optional(),
  /** Simulated seconds until it begins. */
  afterS: z.number().min(0).optional(),
  /** Simulated seconds that it lasts. For ever if left out. */
  forS: z.number().min(0).optional(),
})
export type Fault = z.infer<typeof faultSchema>

interface Scheduled {
  changes: Partial<VehicleFaults>
  fromS: number
  untilS: number
}

/** One vehicle's faults over time. Where two overlap on one key, the one added later holds. */
export class FaultSchedule {
  private scheduled: Scheduled[] = []
  private nextChangeS = Infinity

  /** `current` is kept up to date in place. */
  constructor(private readonly current: VehicleFaults) {}

  add(changes: Partial<VehicleFaults>, fromS: number, untilS: number): void {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    this.scheduled.push({ changes: Object.fromEntries(given), fromS, untilS })
    this.nextChangeS = 0
  }

  update(timeS: number): void {
    if (timeS < this.nextChangeS) return
    this.scheduled = this.scheduled.filter(({ untilS }) => untilS > timeS)
    const active = this.scheduled.filter(({ fromS }) => fromS <= timeS)
    Object.assign(this.current, NO_FAULTS, ...active.map(({ changes }) => changes))
    this.nextChangeS = Math.min(...this.scheduled.map(({ fromS, untilS }) => (fromS > timeS ? fromS : untilS)))
  }
}
