import type { VehicleCommand } from '@shared/fleet'

/** What an operator may command, and what only the conductor does. */
export type Order =
  | VehicleCommand
  /** Arms as Start does, and leaves the motors idling for long enough to read the battery. */
  | { kind: 'idle' }
  /** Goes to another item of the mission that is under way. */
  | { kind: 'skipTo'; item: number }
  /** Begins a mission that was uploaded in the air. */
  | { kind: 'divert' }
  /** Sets a counting battery gauge, and lifts the ban on arming that follows a battery failsafe. */
  | { kind: 'resetBattery'; fraction: number }
  /** Restarts the autopilot. It has done so once `boots` has risen. */
  | { kind: 'reboot' }
