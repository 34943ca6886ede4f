import type { Order } from '../vehicle/commands/order'
import type { AircraftEvent } from './aircraft/transitions'
import type { AircraftRecord, SurveyRecord, UgvRecord } from './journal/record'
import type { Problem, Trouble } from './problems'
import type { Reply } from './request-slot'
import type { AircraftMemory, Situation, SurveyMemory, UgvMemory } from './situation'
import type { UgvEvent } from './ugv/transitions'

// What a controller wants. The executor journals an intent's changes in one line, and only then makes its request.

/** `upload` sends an aircraft the flight in hand, and a rover its `loaded` drive. */
export type VehicleRequest = Order | { kind: 'upload' }

export interface SurveyChanges {
  survey?: Partial<Pick<SurveyRecord, 'control' | 'revision' | 'drivesDone'>>
  surveyMemory?: Partial<SurveyMemory>
}

export interface AircraftIntent extends SurveyChanges {
  event?: AircraftEvent
  record?: Partial<Omit<AircraftRecord, 'phase'>>
  memory?: Partial<AircraftMemory>
  /** Null clears it. */
  problem?: Problem | null
  /** Work of the station's own. */
  task?: 'interrupt' | 'free-ugvs' | 'begin' | 'replan' | 'set-parameters' | 'declare-full' | 'distrust-gauge'
  request?: VehicleRequest
  /** What follows from the reply. Without it, a final refusal stalls the survey. */
  after?(reply: Reply, situation: Situation): AircraftIntent | undefined
}

export interface UgvIntent extends SurveyChanges {
  event?: UgvEvent
  record?: Partial<Omit<UgvRecord, 'phase' | 'trouble'>>
  memory?: Partial<UgvMemory>
  trouble?: Trouble
  request?: VehicleRequest
  after?(reply: Reply, situation: Situation): UgvIntent | undefined
}

/** Something that only a person can decide or do, and what a yes leads to. */
export type Question = { id: string } & (
  | { kind: 'parameters' | 'begin' | 'launch' | 'swap' | 'plan' | 'restart' | 'aboard'; yes: AircraftIntent }
  | { kind: 'drive'; ugv: number; yes: UgvIntent }
)

/** Stops until the operator has dealt with a problem. In the air that means handing the aircraft over. */
export function stall({ aircraft }: Situation, problem: Problem): AircraftIntent {
  return { problem, survey: { control: aircraft.isInAir ? 'released' : 'paused' }, memory: { autoLaunch: false } }
}

export function stallIfRefused({ isFinalRefusal, text }: Reply, situation: Situation): AircraftIntent | undefined {
  return isFinalRefusal ? stall(situation, { code: 'refused', cause: text }) : undefined
}

/** For `after`. */
export function onceAccepted(next: AircraftIntent): AircraftIntent['after'] {
  return (reply, situation) => (reply.outcome === 'accepted' ? next : stallIfRefused(reply, situation))
}
