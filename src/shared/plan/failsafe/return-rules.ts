import type { Point } from '../../geo/point'
import type { Point3 } from '../flight/follow-ground'
import type { Origin } from './origins'

/** Where a return ends. `z` is the ground. */
export interface Target extends Point3 {
  /** The rendezvous is also the mission's own landing. */
  kind: 'rendezvous' | 'rally' | 'home'
}

/** What the autopilot knows of the flight in hand. */
export interface Landmarks {
  /** On the ground, where it was armed. */
  home: Point3
  /** The altitude at which the mission's landing begins. */
  holdZ: number
}

/**
 * A part of a return. The return altitude is what the autopilot is given for the target, and what is flown depends on
 * it in each firmware's own way. `alongM` is measured from the start of the track.
 */
export interface ReturnPart {
  track: Point[]
  /** The least return altitude that has the aircraft at `floorZ` or higher there; infinite if none does. */
  leastFor(alongM: number, floorZ: number): number
  /** The greatest that has it at `ceilingZ` or lower; minus infinity if none does. */
  mostFor(alongM: number, ceilingZ: number): number
}

/** How one firmware flies a return. */
export interface ReturnRules {
  /** Every way that the return may go. */
  partsOf(origin: Origin, target: Target): ReturnPart[]
  /** Whether home competes with the rally points from there. */
  mayGoHome(origin: Origin): boolean
  /** It ignores a rally point that is nearer than this to home. */
  homeRadiusM: number
  /** Where one parameter sets every return's height above its target. Otherwise each has an altitude of its own. */
  fixedHeightM?: number
}
