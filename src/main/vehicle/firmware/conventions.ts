import { ardupilotmega, common } from 'node-mavlink'
import type { VehicleStatus } from '@shared/fleet'
import type { MessageType } from '../../link/messages'
import type { ParameterEncoding } from '../protocols/parameter-value'

/** How an autopilot uses MAVLink, whatever the kind of vehicle. */
export interface Conventions {
  /** The number of a mission's first item. ArduPilot keeps home as item 0. */
  firstSeq: number
  parameterEncoding: ParameterEncoding
  /** How many items may be asked for at once. PX4 insists on one at a time. */
  downloadWindow: number
  estimatorReport: MessageType
  asksForTerrain: boolean
  /** Whether SYS_STATUS has a pre-arm verdict even when it does not list that check as enabled. */
  alwaysReportsArmingChecks: boolean
  /** Whether it drops a fence that excludes home, while reading it back unchanged, and ignores the same one sent again. */
  dropsFenceWithoutHome: boolean
}

const STANDARD: Conventions = {
  firstSeq: 0,
  parameterEncoding: 'bytewise',
  downloadWindow: 1,
  estimatorReport: common.EstimatorStatus,
  asksForTerrain: false,
  alwaysReportsArmingChecks: false,
  dropsFenceWithoutHome: false,
}

export const CONVENTIONS: Record<VehicleStatus['autopilot'], Conventions> = {
  ardupilot: {
    ...STANDARD,
    firstSeq: 1,
    parameterEncoding: 'cast',
    downloadWindow: 8,
    estimatorReport: ardupilotmega.EkfStatusReport,
    asksForTerrain: true,
  },
  px4: { ...STANDARD, alwaysReportsArmingChecks: true, dropsFenceWithoutHome: true },
  other: STANDARD,
}
