import { z } from 'zod'
import { chosenFileSchema, type ChosenFile, type FileContent } from './files'
import { vehicleIdSchema, type Answer } from './fleet'
import type { Plan } from './plan/plan'
import type { Project } from './project/project'
import type { Calibration, FlownCoverage, FlownSortie } from './review/findings'
import type { LoggedVehicle, Replayed } from './review/log'

export * from './review/findings'
export * from './review/log'

/** Recordings that were made side by side, or one log that was downloaded. */
export interface LibraryEntry {
  id: string
  /** A downloaded log's file name. */
  name: string | null
  unixMs: number
  durationS: number | null
  bytes: number
  links: number
  /** Of the plan that was kept with it. */
  projectName: string | null
}

/** One log, or several of one flight, as far as the interface holds it. The rest is asked for by time. */
export interface ReviewedLog {
  name: string
  /** Null if the log does not know the date. */
  unixMs: number | null
  durationS: number
  /** It is of a simulator that ran faster than real time, and its times are the vehicle's own. */
  isSpedUp: boolean
  damage: string[]
  /** The aircraft comes first. */
  vehicles: LoggedVehicle[]
  /** What it is held against: the plan that was kept with it, or else the open one if that fits. */
  against: { project: Project; plan: Plan } | null
  sorties: FlownSortie[]
  coverage: FlownCoverage | null
  /** Null for a log with no multirotor or VTOL. */
  calibration: Calibration | null
}

export type Review =
  { status: 'closed' } | { status: 'reading'; name: string; fraction: number } | { status: 'open'; log: ReviewedLog }

export interface OnboardLog {
  id: number
  /** Null if the vehicle had no date. */
  unixMs: number | null
  bytes: number
}

const logExportSchema = z.enum(['report', 'kml', 'gpx', 'csv', 'photos'])
export type LogExport = z.infer<typeof logExportSchema>

const chartRequestSchema = z.object({
  vehicle: z.int().min(0),
  ids: z.array(z.string().max(500)).max(50),
  fromS: z.number(),
  toS: z.number(),
  buckets: z.int().min(1).max(4000),
})
export type ChartRequest = z.infer<typeof chartRequestSchema>

export const reviewArguments = {
  listFlights: z.tuple([]),
  getReview: z.tuple([]),
  openFlight: z.tuple([z.string().max(300)]),
  /** Several files are laid side by side by their dates. */
  openLogs: z.tuple([z.array(chosenFileSchema).min(1).max(100)]),
  /** Also cancels the reading. */
  closeReview: z.tuple([]),
  replayAt: z.tuple([z.number()]),
  chartLog: z.tuple([chartRequestSchema]),
  exportLog: z.tuple([logExportSchema]),
  /** Opens a new project of what the log left uncovered. */
  planGaps: z.tuple([]),
  listOnboardLogs: z.tuple([vehicleIdSchema]),
  /** Into the library. It is a transfer of that vehicle's, with its progress and its cancelling. */
  downloadOnboardLog: z.tuple([vehicleIdSchema, z.int().min(0).max(0xffff)]),
}

export interface ReviewRequests {
  listFlights(): LibraryEntry[]
  getReview(): Review
  openFlight(id: string): void
  openLogs(files: ChosenFile[]): void
  closeReview(): void
  /** In the order of the log's vehicles. */
  replayAt(timeS: number): Replayed[]
  /** For each id, two values for each bucket of time: its least and its greatest, in the order that they came. */
  chartLog(request: ChartRequest): (number | null)[][]
  exportLog(format: LogExport): FileContent
  planGaps(): void
  listOnboardLogs(vehicleId: string): Answer & { logs: OnboardLog[] }
  downloadOnboardLog(vehicleId: string, logId: number): Answer
}

export interface ReviewEvents {
  reviewChanged(review: Review): void
}
