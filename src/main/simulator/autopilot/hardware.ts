import type { MissionItem } from '@shared/mission/mission'
import type { Message } from '../../link/messages'
import type { VehicleFaults } from '../faults'
import type { Pilot } from '../guidance/pilot'
import type { Environment } from '../physics/environment'
import type { ParameterTable } from './parameters'

export type ListName = 'mission' | 'fence' | 'rally'

/** What survives a reboot. The lists are indexed by sequence number, so ArduPilot's mission begins with home. */
interface Memory extends Record<ListName, MissionItem[]> {
  parameters: ParameterTable
  /** On the camera's card. */
  photos: number
  /** Tiles of heights, as a station sent them. */
  terrain: Map<string, number[]>
}

/** What firmware runs on. */
export interface Hardware<P extends Pilot = Pilot> {
  readonly pilot: P
  readonly environment: Environment
  readonly memory: Memory
  readonly conditions: Readonly<VehicleFaults>
  readonly firmwareVersion: number
  readonly serialNumber: string
  readonly missionCapacity: number
  /** Waits as long as the real firmware does for its position estimate. */
  readonly slowBoot: boolean
  /** Whether its parameters name one. */
  hasCamera(): boolean
  send(message: Message): void
  reboot(): void
}
