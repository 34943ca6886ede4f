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
  /** The battery has no gauge of its own, so the firmware estimates its charge, and sees no charger. */
  plainBattery: z.boolean(),
  gaugeUnknown: z.boolean(),
  /** The autopilot stays powered through a battery swap. */
  hotSwap: z.boolean(),
  /** The camera takes its photos, and reports none. */
  cameraSilent: z.boolean(),
  /** The camera takes no photos. */
  cameraFailed: z.boolean(),
  /** The estimated position stands still, and the vehicle will not arm, until 30 s after the fault ends. */
  estimatorFrozen: z.boolean(),
  /** For the UAV: it slips off a deck that moves. */
  slipsOff: z.boolean(),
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
  plainBattery: false,
  gaugeUnknown: false,
  hotSwap: false,
  cameraSilent: false,
  cameraFailed: false,
  estimatorFrozen: false,
  slipsOff: false,
  stalled: false,
}

export const faultSchema = vehicleFaultsSchema.partial().extend({
  /** Every vehicle if left out. A number is a system id. */
  vehicle: z.union([z.enum(['uav', 'ugv']), z.int()]).optional(),
  /** Puts in a pack with this true charge, once, as the fault begins. */
  charge: z.number().min(0).max(1).optional(),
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
  onBegin?: () => void
}

/** One vehicle's faults over time. Where two overlap on one key, the one added later holds. */
export class FaultSchedule {
  private scheduled: Scheduled[] = []
  private nextChangeS = Infinity

  /** `current` is kept up to date in place. */
  constructor(private readonly current: VehicleFaults) {}

  add(changes: Partial<VehicleFaults>, fromS: number, untilS: number, onBegin?: () => void): void {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    this.scheduled.push({ changes: Object.fromEntries(given), fromS, untilS, onBegin })
    this.nextChangeS = 0
  }

  update(timeS: number): void {
    if (timeS < this.nextChangeS) return
    for (const fault of this.scheduled.filter(({ fromS }) => fromS <= timeS)) {
      fault.onBegin?.()
      fault.onBegin = undefined
    }
    this.scheduled = this.scheduled.filter(({ untilS }) => untilS > timeS)
    const active = this.scheduled.filter(({ fromS }) => fromS <= timeS)
    Object.assign(this.current, NO_FAULTS, ...active.map(({ changes }) => changes))
    this.nextChangeS = Math.min(...this.scheduled.map(({ fromS, untilS }) => (fromS > timeS ? fromS : untilS)))
  }
}
