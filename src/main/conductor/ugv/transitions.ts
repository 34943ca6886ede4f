import type { UgvRecord } from '../journal/record'
import type { TransitionTable } from '../transition-table'

export type UgvEvent = 'setOff' | 'halted' | 'stopped'

/** Every change of a UGV's phase. A drive that was halted is never resumed: a new one begins where the UGV stands. */
export const UGV_TRANSITIONS: TransitionTable<UgvRecord['phase'], UgvEvent> = {
  parked: { setOff: 'driving', halted: 'stopping' },
  driving: { halted: 'stopping', stopped: 'parked' },
  stopping: { stopped: 'parked' },
}
