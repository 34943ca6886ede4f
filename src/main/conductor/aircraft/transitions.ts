import type { Phase } from '@shared/conduct'

const IN_THE_AIR = {
  brokenOff: 'diverting',
  landedAsPlanned: 'riding',
  landedOffPlan: 'replanning',
  /** It came down while the station was away, perhaps days ago. */
  foundLanded: 'preflight',
  /** A take-off failed, or a sortie that was flown by hand has ended. */
  disarmed: 'ready',
} as const

/** Every change of an aircraft's phase. */
export const AIRCRAFT_TRANSITIONS = {
  preflight: { begun: 'riding', planLeft: 'replanning' },
  replanning: { planned: 'approval', allSurveyed: 'finished' },
  approval: { approved: 'riding', planLeft: 'replanning' },
  riding: { swapDue: 'swapping', arrived: 'uploading', planLeft: 'replanning', allSurveyed: 'finished' },
  swapping: { swapped: 'riding' },
  uploading: { uploaded: 'charging' },
  charging: { swapDue: 'swapping', charged: 'ready' },
  ready: { missionLost: 'uploading', chargeLost: 'charging', planLeft: 'replanning', launched: 'takeoff' },
  takeoff: { ...IN_THE_AIR, climbed: 'surveying' },
  surveying: { ...IN_THE_AIR, overhead: 'waiting' },
  diverting: { ...IN_THE_AIR, diverted: 'returning' },
  returning: { ...IN_THE_AIR, overhead: 'waiting' },
  waiting: { ...IN_THE_AIR, cleared: 'landing' },
  landing: { ...IN_THE_AIR, wavedOff: 'waiting' },
  finished: {},
} as const satisfies Record<Phase, Record<string, Phase>>

export type AircraftEvent = { [From in Phase]: keyof (typeof AIRCRAFT_TRANSITIONS)[From] }[Phase]
