import type { minimal } from 'node-mavlink'
import type { Autopilot as DialectName } from '@shared/project/vehicles'

/** What a mode does. Nobody holds the sticks, so a manual mode keeps still. */
export type Role = 'manual' | 'hold' | 'guided' | 'mission' | 'takeoff' | 'return' | 'land'

export interface Mode {
  name: string
  /** The heartbeat's custom mode. */
  number: number
  role: Role
  /** The heartbeat's base mode while disarmed. */
  flags: number
}

type ModeRow = [number: number, role: Role, flags: number]

export function modeTable<Name extends string>(rows: Record<Name, ModeRow>): Record<Name, Mode> {
  const modes = Object.entries<ModeRow>(rows).map(([name, [number, role, flags]]) => ({ name, number, role, flags }))
  return Object.fromEntries(modes.map((mode) => [mode.name, mode])) as Record<Name, Mode>
}

/** The fixed facts about one firmware. */
export interface Traits {
  dialect: DialectName
  type: minimal.MavType
  /** The first is the mode at boot, and the first with a role is the one that commands and failsafes choose. */
  modes: Record<string, Mode>
  /** From power to a usable position, when booting slowly. */
  slowBootS: number
  /** Of each telemetry message, before any station has asked for it. */
  defaultStreamHz: number
}
