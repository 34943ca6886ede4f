import type { LatLon } from '@shared/geo/earth'

// The controllers' outcomes, as codes. view/problems.ts has their sentences. `ugv` is an index among the survey's UGVs.

/** What went wrong, or why the plan was left. */
export type Problem =
  | {
      code:
        | 'taken-over'
        | 'aborted'
        | 'pause-too-long'
        | 'cannot-rejoin'
        | 'no-diversion'
        | 'off-start'
        | 'strips-missed'
        | 'gauge-unknown'
        | 'gauge-not-set'
        | 'voltage-fell'
    }
  | { code: 'mode-changed'; mode: string; byFailsafe: boolean }
  | { code: 'ugv-trouble' | 'ugv-late' | 'ugv-elsewhere' | 'left-behind'; ugv: number }
  | { code: 'battery-short'; atTouchdown: number }
  | { code: 'drain-high'; drain: number }
  | { code: 'on-ground'; at: LatLon | null }
  /** `cause` is in the words of the vehicle, the planner or the error. */
  | { code: 'refused' | 'cannot-plan' | 'fault'; cause: string }

/** Why a UGV cannot be sent anywhere. */
export type Trouble =
  | { code: 'stuck' | 'driven-by-hand' | 'off-track' }
  | { code: 'left-mission'; mode: string }
  | { code: 'no-mission' | 'upload-refused' | 'start-refused' | 'stop-refused'; cause: string }

/** Why a take-off has to wait. */
export type LaunchObstacle =
  | { code: 'unheard' | 'off-start' | 'armed' | 'no-gauge' | 'no-fix' | 'no-estimate' | 'prearm' | 'setup' | 'busy' }
  | { code: 'ugv-unheard' | 'deck-moving' | 'drive-not-loaded' | 'ugv-far'; ugv: number }
  | { code: 'blocked'; cause: string }
