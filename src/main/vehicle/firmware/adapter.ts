import type { Telemetry } from '@shared/fleet'
import type { Pilot } from '../commands/pilot'

/** What a mode is wanted for. In `ready`, arming is allowed and moves nothing. */
export type ModeRole = 'ready' | 'mission' | 'pause' | 'return' | 'land'

/** How one firmware is commanded. Its steps are made of the pilot's, which every firmware shares. */
export interface Adapter {
  modes: Record<ModeRole, number>
  /** The modes that `pause` can lead to. */
  pausedModes: number[]
  /** A mode's number as the parameters of DO_SET_MODE. */
  modeParameters(mode: number): number[]
  /** What it does once it has been sent to a point. */
  goToActivity: Telemetry['activity']
  /** Whether a station can set its battery gauge. */
  hasSettableGauge: boolean
  /** Whether it may keep its place in the old mission when a new one is uploaded on the ground. */
  keepsPlaceAfterUpload: boolean

  setCurrentItem(pilot: Pilot, item: number): Promise<void>
  /** Readies a vehicle that is in its `ready` mode for arming at the mission's first item. */
  prepareStart(pilot: Pilot): Promise<void>
  /** Sets an armed vehicle off. */
  start(pilot: Pilot): Promise<void>
  pause(pilot: Pilot): Promise<void>
  resume(pilot: Pilot): Promise<void>
  /** Begins a mission that was uploaded in the air. */
  divert(pilot: Pilot): Promise<void>
  return(pilot: Pilot): Promise<void>
  /** Why this firmware must not resume now. */
  resumeProblem?(telemetry: Telemetry): string | null
}
