import { InputError } from '@shared/errors'
import type { Mission, MissionItem } from '@shared/mission/mission'
import { isGlobalFrame } from './commands'

/** As much of a mission as a file or a vehicle holds. A jump's target counts from home, so `items[0]` is 1. */
export type MissionFile = Pick<Mission, 'items' | 'fence' | 'rally'> & Partial<Mission>

export interface StoredMission {
  mission: MissionFile
  /** Patterns that are stored without their waypoints, and so are missing from the mission. */
  unexpanded: string[]
  /** How many area surveys it has. */
  surveys: number
}

const LAST_NAVIGATION_COMMAND = 95

export function hasPosition({ command, frame, lat, lon }: MissionItem): boolean {
  return command <= LAST_NAVIGATION_COMMAND && isGlobalFrame(frame) && Boolean(lat || lon)
}

export function checkPosition(item: MissionItem): MissionItem {
  const { lat, lon } = item
  if (hasPosition(item) && (Math.abs(lat) > 90 || Math.abs(lon) > 180)) {
    throw new InputError(`${lat}, ${lon} is no latitude and longitude.`)
  }
  return item
}
