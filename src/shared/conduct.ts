import { z } from 'zod'

const GROUND_PHASES = [
  'preflight',
  'replanning',
  'approval',
  'swapping',
  'riding',
  'uploading',
  'charging',
  'ready',
  'finished',
] as const
export const AIR_PHASES = ['takeoff', 'surveying', 'diverting', 'returning', 'waiting', 'landing'] as const

export const phaseSchema = z.enum([...GROUND_PHASES, ...AIR_PHASES])
export type Phase = z.infer<typeof phaseSchema>

export function isAirPhase(phase: Phase): boolean {
  return AIR_PHASES.some((each) => each === phase)
}

/** `paused` holds every vehicle. `released` leaves the aircraft to its pilot. */
export const controlSchema = z.enum(['conducting', 'paused', 'released'])
type Control = z.infer<typeof controlSchema>

export interface Check {
  name: string
  /** Only `fail` and `pending` keep the survey from beginning. */
  verdict: 'pass' | 'warn' | 'fail' | 'pending'
  text: string
  /** The parts of `text`, where it gives reasons. */
  reasons?: string[]
}

/** A parameter that the preflight offers to set. */
export interface ParameterChange {
  vehicle: string
  name: string
  from: number
  to: number
  why: string
}

/** Something that only a person can decide or do. */
export interface Prompt {
  /** Never the same for two different questions, so that a late answer approves nothing else. */
  id: string
  kind: 'parameters' | 'begin' | 'launch' | 'swap' | 'drive' | 'plan' | 'restart' | 'aboard'
  text: string
  /** For the button that says yes. */
  label: string
}

/** What the conductor is doing, and what it needs. */
export interface Conduct {
  phase: Phase
  control: Control
  autoLaunch: boolean
  hasStuckUgv: boolean
  headline: string
  /** What went wrong, or why the plan was left. */
  problem: string | null
  prompts: Prompt[]
  /** During the preflight. */
  checks: Check[]
  changes: ParameterChange[]
  /** By the aircraft's clock, since this run of the station began conducting. */
  elapsedS: number
  lowestBattery: number | null
}

export const conductOrderSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('answer'), promptId: z.string().max(200) }),
  z.object({ kind: z.literal('autoLaunch'), on: z.boolean() }),
  /** `batteryFull` is for a gauge that only counts what is drawn, and so does not see the charger. */
  z.object({ kind: z.enum(['pause', 'continue', 'takeOver', 'abort', 'batteryFull']) }),
])
export type ConductOrder = z.infer<typeof conductOrderSchema>
