import { z } from 'zod'

const speed = z.number().min(0.1).max(100)
const power = z.number().min(1).max(1e6)
const seconds = z.number().min(0).max(86_400)

const autopilotSchema = z.enum(['ardupilot', 'px4'])
export type Autopilot = z.infer<typeof autopilotSchema>

export const CHEMISTRIES = ['lipo', 'lihv', 'li-ion', 'lifepo4'] as const
export type Chemistry = (typeof CHEMISTRIES)[number]

/** Mission items that the autopilot can hold, home included. */
const missionCapacity = z.int().min(30).max(65_535)

const fixedWingSchema = z.object({
  /** Airspeed. */
  speedMps: speed,
  powerW: power,
  /** The steepest that it climbs and descends on the wing. */
  climbMps: speed,
  descentMps: speed,
  /** In still air; the planner widens it for wind. */
  turnRadiusM: z.number().min(1).max(2000),
  /** The straight run before a pass, in which it settles on the line after a turn. */
  leadInM: z.number().min(0).max(2000).default(0),
  /** The straight run that a change of mode needs, to gain flying speed or to lose it. */
  transitionM: z.number().min(1).max(2000),
  /** What a change of mode costs beyond cruising that run. */
  transitionS: seconds,
  transitionWh: z.number().min(0),
})
export type FixedWing = z.infer<typeof fixedWingSchema>

export const uavProfileSchema = z
  .object({
    name: z.string(),
    autopilot: autopilotSchema,
    missionCapacity,
    batteryWh: z.number().positive().max(1e6),
    /** The pack's cells in series, and their kind. With these, its voltage is a check on the gauge. */
    cells: z.int().min(1).max(32).optional(),
    chemistry: z.enum(CHEMISTRIES).optional(),
    /** The fraction of the battery that no plan touches. */
    reserve: z.number().min(0).max(0.9),
    /** Airspeed and power in level multirotor flight. */
    speedMps: speed,
    powerW: power,
    hoverPowerW: power,
    /** In a vertical climb at `climbMps`. Its excess over hovering prices height gained in any mode. */
    climbPowerW: power,
    climbMps: speed,
    descentMps: speed,
    /** Seconds at hover power beyond the climb or descent: spooling up, the slow last metres, touchdown. */
    takeoffS: seconds,
    landingS: seconds,
    /** Seconds at hover power lost in a multirotor corner of 90° or more; less in proportion for a gentler one. */
    turnS: seconds,
    /** Present for a VTOL. */
    fixedWing: fixedWingSchema.optional(),
    recharge: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('charge'), powerW: power }),
      z.object({ kind: z.literal('swap'), seconds }),
    ]),
  })
  .refine((uav) => uav.climbPowerW >= uav.hoverPowerW, { path: ['climbPowerW'], error: 'is below the hover power' })
export type UavProfile = z.infer<typeof uavProfileSchema>

export const ugvProfileSchema = z.object({
  name: z.string(),
  /** A rover drives missions, a person drives a truck from a schedule, and a base never moves. */
  kind: z.enum(['rover', 'truck', 'base']),
  autopilot: autopilotSchema,
  missionCapacity,
  count: z.int().min(1).max(8),
  /** The average over a drive, corners included. */
  speedMps: speed,
  /** How long it must have been parked when a landing begins. */
  marginS: seconds,
})
export type UgvProfile = z.infer<typeof ugvProfileSchema>

/** PX4's simulator holds far more than its boards do. */
const PX4_BOARD_ITEMS = 500

/** How many mission items the vehicle holds, home included. */
export function capacityOf({ autopilot, missionCapacity }: Pick<UgvProfile, 'autopilot' | 'missionCapacity'>): number {
  return autopilot === 'px4' ? Math.min(missionCapacity, PX4_BOARD_ITEMS) : missionCapacity
}

export function usableWh({ batteryWh, reserve }: UavProfile): number {
  return batteryWh * (1 - reserve)
}

/** Level multirotor flight in still air on the usable battery. */
export function rangeM(uav: UavProfile): number {
  return ((usableWh(uav) * 3600) / uav.powerW) * uav.speedMps
}

/** The same aircraft with the battery that gives it this range. */
export function withRange(uav: UavProfile, metres: number): UavProfile {
  return { ...uav, batteryWh: (uav.batteryWh * metres) / rangeM(uav) }
}
