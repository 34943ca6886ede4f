import { z } from 'zod'
import type { LatLon, Position } from '../../geo/earth'
import { failsafeSchema, legSchema } from '../plan'

/** The flight to a landing of an aircraft that breaks off its sortie. Its time starts at 0. */
export const diversionSchema = z.object({
  legs: z.array(legSchema).min(2),
  /** Null for a landing on the ground. */
  ugv: z.int().min(0).nullable(),
  failsafe: failsafeSchema.optional(),
})
export type Diversion = z.infer<typeof diversionSchema>

/** `altM` is in the plan's own terms, so over flat ground it is the height. */
export interface Airborne extends Position {
  /** Where it was armed: the take-off of its sortie. */
  home: Position
  onWing: boolean
  batteryWh: number
}

/** A UGV that could be landed on. */
export interface Deck {
  ugv: number
  at: LatLon
  /** Set for one that can only be met at `at`: the seconds until it is there. Any other can be sent anywhere. */
  fixedInS?: number
}
