import { z } from 'zod'
import { controlSchema, phaseSchema } from '@shared/conduct'
import { latLonSchema, positionSchema } from '@shared/geo/earth'
import { diversionSchema } from '@shared/plan/diversion/diversion'
import { cellSchema, planSchema, type Plan } from '@shared/plan/plan'
import { projectSchema, type Project } from '@shared/project/project'
import { settingsSchema } from '@shared/project/settings'

const index = z.int().min(0)

/** One plan of the survey: the first, or one of what was left. */
const revisionSchema = z.object({
  number: index,
  plan: planSchema,
  /** The project's, with the battery and the UGVs as they have turned out to be. */
  settings: settingsSchema,
  /** For each of the plan's cells, the survey's cell that it lies on. */
  origins: z.array(index),
  /** For each of the plan's UGVs, its place among the survey's. */
  ugvs: z.array(index),
})
export type PlanRevision = z.infer<typeof revisionSchema>

/** A drive that has been started. */
const runSchema = z.object({ name: z.string(), path: z.array(positionSchema).min(2), durationS: z.number() })
export type Run = z.infer<typeof runSchema>

const ugvSchema = z.object({
  phase: z.enum(['parked', 'driving', 'stopping']),
  /** Null for a truck or base that has no link. */
  systemId: z.int().nullable(),
  /** Where it last stood. */
  place: latLonSchema,
  /** Set while it is driving. */
  run: runSchema.nullable(),
  /** The goal of the drive that brought it to `place`. */
  reached: latLonSchema.nullable(),
  /** Why it cannot be sent anywhere, in words that follow its name. */
  trouble: z.string().nullable(),
})
export type UgvRecord = z.infer<typeof ugvSchema>

/** A share of the way along one segment of a route. */
const markSchema = z.object({ segment: index, share: z.number() })
export type Mark = z.infer<typeof markSchema>

const aircraftSchema = z.object({
  phase: phaseSchema,
  /** The revision's sortie that is being flown, or is next. */
  sortie: index,
  /** The UGV that it stands on, or took off from. */
  carrier: index,
  /** Takes the place of the rest of the sortie. `isAimed` at where its UGV said that it was parked. */
  diversion: diversionSchema.extend({ isAimed: z.boolean() }).nullable(),
  /** Where it was last seen keeping to the sortie. */
  mark: markSchema.nullable(),
  /** How many times as fast as the revision expects the battery has been emptying. */
  drain: z.number().positive(),
  /** The battery failsafe may have barred arming. */
  isBatteryLatched: z.boolean(),
  /** How much more than the believed charge the gauge read at take-off. */
  gaugeError: z.number().min(0),
  /** Confirmed by the camera. */
  photos: index,
  isCameraSilent: z.boolean(),
})
export type AircraftRecord = z.infer<typeof aircraftSchema>

/** Metres along one of the survey's cells. */
const spanSchema = z.tuple([index, z.number(), z.number()])

/** All that a restarted station needs to go on. */
export const recordSchema = z.object({
  format: z.literal('oxturn-journal'),
  version: z.literal(2),
  project: projectSchema,
  cells: z.array(cellSchema),
  links: z.array(z.object({ address: z.string(), signing: z.boolean() })),
  revision: revisionSchema,
  control: controlSchema,
  problem: z.string().nullable(),
  aircraft: aircraftSchema,
  ugvs: z.array(ugvSchema),
  drivesDone: z.array(index),
  /** Flown in a pass, and the part of that which the camera confirmed. */
  covered: z.array(spanSchema),
  photographed: z.array(spanSchema),
})
export type SurveyRecord = z.infer<typeof recordSchema>

export function newRecord(project: Project, plan: Plan): SurveyRecord {
  const { cells, ugvStarts } = plan
  return {
    format: 'oxturn-journal',
    version: 2,
    project,
    cells,
    links: [],
    revision: { number: 0, plan, settings: project.settings, origins: [...cells.keys()], ugvs: [...ugvStarts.keys()] },
    control: 'conducting',
    problem: null,
    aircraft: {
      phase: 'preflight',
      sortie: 0,
      carrier: plan.sorties[0].takeoffUgv,
      diversion: null,
      mark: null,
      drain: 1,
      isBatteryLatched: false,
      gaugeError: 0,
      photos: 0,
      isCameraSilent: false,
    },
    ugvs: ugvStarts.map(({ lat, lon }) => ({
      phase: 'parked',
      systemId: null,
      place: { lat, lon },
      run: null,
      reached: null,
      trouble: null,
    })),
    drivesDone: [],
    covered: [],
    photographed: [],
  }
}
