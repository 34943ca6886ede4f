import { z } from 'zod'
import { latLonSchema, positionSchema, type Position } from '../geo/earth'

// Times are seconds from the start of the plan. Indices count from 0.

const flightPointSchema = positionSchema.extend({ timeS: z.number(), batteryWh: z.number() })
export type FlightPoint = z.infer<typeof flightPointSchema>

const flightModeSchema = z.enum(['multirotor', 'fixed-wing'])
export type FlightMode = z.infer<typeof flightModeSchema>

export const legSchema = z.object({
  /**
   * `takeoff` and `landing` are vertical, and `wait` is a hover just before the landing. Only a `pass` takes photos.
   * A `transition` is a straight run that ends in `mode`, having begun in the other one.
   */
  kind: z.enum(['takeoff', 'transit', 'transition', 'pass', 'wait', 'landing']),
  mode: flightModeSchema,
  /** The cell of a pass. */
  cell: z.int().min(0).optional(),
  /** Joined by straight lines, from the last point of the leg before. Neighbours may share a position. */
  points: z.array(flightPointSchema).min(2),
})
export type Leg = z.infer<typeof legSchema>

/** For one sortie. The smallest ArduPilot boards hold no more. */
export const MOST_RALLY_POINTS = 10

/** A place on the ground that a failsafe returns to, and the altitude that the autopilot is given for the return. */
const rallyPointSchema = positionSchema.extend({ returnAltM: z.number() })
export type RallyPoint = z.infer<typeof rallyPointSchema>

export const HAZARDS = ['terrain', 'zone', 'fence', 'ceiling'] as const

/** A stretch of a sortie from which the return is not clear. */
const unsafeStretchSchema = z.object({
  hazard: z.enum(HAZARDS),
  /** The names of the no-fly zones in the way. */
  zones: z.array(z.string()),
  path: z.array(positionSchema).min(2),
  lengthM: z.number(),
})
export type UnsafeStretch = z.infer<typeof unsafeStretchSchema>
export type Hazard = UnsafeStretch['hazard']

/** The notice that warns of each. */
export const FAILSAFE_CODES: Record<Hazard, string> = {
  terrain: 'failsafe-terrain',
  ceiling: 'failsafe-terrain',
  zone: 'failsafe-zone',
  fence: 'failsafe-zone',
}

export const failsafeSchema = z.object({
  /** The first is the rendezvous. */
  rally: z.array(rallyPointSchema).min(1).max(MOST_RALLY_POINTS),
  unsafe: z.array(unsafeStretchSchema),
})
export type Failsafe = z.infer<typeof failsafeSchema>

const sortieSchema = z.object({
  legs: z.array(legSchema).min(3),
  takeoffUgv: z.int().min(0),
  landingUgv: z.int().min(0),
  /** Absent from a plan that was saved before returns were planned. */
  failsafe: failsafeSchema.optional(),
})
export type Sortie = z.infer<typeof sortieSchema>

/** Time on the UGV. Charging starts at once and goes on during a ride; a swap is done before the ride. */
const stopSchema = z.object({
  startS: z.number(),
  endS: z.number(),
  chargeS: z.number().min(0),
  chargedWh: z.number().min(0),
  /** The last part of the stop, spent holding the take-off for another UGV that is still on its way. */
  waitS: z.number().min(0),
})
export type Stop = z.infer<typeof stopSchema>

const driveSchema = z.object({
  /** On a ride the UGV carries the UAV. */
  kind: z.enum(['drive', 'ride']),
  ugv: z.int().min(0),
  /** The sortie that a drive meets, or that a ride leads to; a ride to the end has the number of sorties. */
  sortie: z.int().min(0),
  startS: z.number(),
  endS: z.number(),
  lengthM: z.number(),
  path: z.array(positionSchema).min(2),
})
export type Drive = z.infer<typeof driveSchema>

/** A strip that was drawn by itself has no field. */
export const cellSchema = z.object({ field: z.int().min(0).nullable(), a: latLonSchema, b: latLonSchema })
export type PlannedCell = z.infer<typeof cellSchema>

const noticeSchema = z.object({ level: z.enum(['note', 'warning']), code: z.string(), text: z.string() })
export type Notice = z.infer<typeof noticeSchema>

export const planSchema = z.object({
  cells: z.array(cellSchema),
  sorties: z.array(sortieSchema).min(1),
  /** Stop i lies between sorties i and i + 1. */
  stops: z.array(stopSchema),
  /** In order of departure. */
  drives: z.array(driveSchema),
  /** Where each UGV that the plan uses stands at first. */
  ugvStarts: z.array(positionSchema).min(1),
  /** With `flat` there was no terrain: the ground is drawn at 0 m, and only heights above take-off mean anything. */
  ground: z.enum(['terrain', 'flat']),
  /** With `assumed` there were no roads, and the UGV keeps to field edges and the links between them. */
  track: z.enum(['roads', 'assumed']),
  durationS: z.number(),
  /** No plan of these cells with these vehicles is faster. */
  lowerBoundS: z.number(),
  /** The strips in order, with a full charge when needed; null where that cannot be flown. */
  baselineS: z.number().nullable(),
  /** The same from one fixed base; null where no base reaches every strip. */
  fixedBaseS: z.number().nullable(),
  /** The fewest UGVs that keep these rendezvous with no wait; null where no number does. */
  ugvsForNoWait: z.int().nullable(),
  notices: z.array(noticeSchema),
})
export type Plan = z.infer<typeof planSchema>

/** The legs of a sortie, or of a diversion. */
export type Flown = Pick<Sortie, 'legs' | 'failsafe'>

export function takeoffOf({ legs }: Flown): FlightPoint {
  return legs[0].points[0]
}

export function touchdownOf({ legs }: Flown): FlightPoint {
  const { points } = legs[legs.length - 1]
  return points[points.length - 1]
}

/** Maps tell the stretches whose returns only pass the ceiling from those whose returns meet something. */
export function unsafePaths(sorties: Sortie[]): Record<'blocked' | 'tooHigh', Position[][]> {
  const stretches = sorties.flatMap(({ failsafe }) => failsafe?.unsafe ?? [])
  return {
    blocked: stretches.filter(({ hazard }) => hazard !== 'ceiling').map(({ path }) => path),
    tooHigh: stretches.filter(({ hazard }) => hazard === 'ceiling').map(({ path }) => path),
  }
}

export function driveName({ kind }: Drive, index: number): string {
  return `${kind === 'ride' ? 'Ride' : 'Drive'} ${index + 1}`
}
