import { z } from 'zod'
import { controlSchema, phaseSchema } from '@shared/conduct'
import { latLonSchema, positionSchema } from '@shared/geo/earth'
import { cellSchema, planSchema, type Plan } from '@shared/plan/plan'
import { diversionSchema } from '@shared/plan/diversion/diversion'
import { projectSchema, type Project } from '@shared/project/project'
import { settingsSchema } from '@shared/project/settings'

const index = z.int().min(0)

/** One plan of the survey: the first, or one of what was left. */
const editionSchema = z.object({
  number: index,
  plan: planSchema,
  /** The project's, with the battery and the UGVs as they have turned out to be. */
  settings: settingsSchema,
  /** For each of the plan's cells, the survey's cell that it lies on. */
  origins: z.array(index),
  /** For each of the plan's UGVs, its place among the survey's. */
  ugvs: z.array(index),
})
export type Edition = z.infer<typeof editionSchema>

/** A drive that has been started. */
const runSchema = z.object({ name: z.string(), path: z.array(positionSchema).min(2), durationS: z.number() })
export type Run = z.infer<typeof runSchema>

const ugvSchema = z.object({
  /** Null for a truck or base that has no link. */
  systemId: z.int().nullable(),
  /** Where it last stood. */
  place: latLonSchema,
  run: runSchema.nullable(),
  /** The end of the last drive that it finished. */
  reached: latLonSchema.nullable(),
  /** Why it cannot be sent anywhere. */
  trouble: z.string().nullable(),
})
export type UgvRecord = z.infer<typeof ugvSchema>

/** A share of the way along one segment of a route. */
const markSchema = z.object({ segment: index, share: z.number() })
export type Mark = z.infer<typeof markSchema>

/** Metres along one of the survey's cells. */
const spanSchema = z.tuple([index, z.number(), z.number()])

/** All that a restarted station needs to go on. */
export const recordSchema = z.object({
  format: z.literal('oxturn-journal'),
  version: z.literal(1),
  project: projectSchema,
  cells: z.array(cellSchema),
  links: z.array(z.object({ address: z.string(), signing: z.boolean() })),
  edition: editionSchema,
  phase: phaseSchema,
  control: controlSchema,
  problem: z.string().nullable(),
  /** The edition's sortie that is being flown, or is next. */
  sortie: index,
  drivesDone: z.array(index),
  ugvs: z.array(ugvSchema),
  /** The UGV that the aircraft stands on, or took off from. */
  carrier: index,
  /** Takes the place of the rest of the sortie. `isAimed` at where its UGV said that it was parked. */
  recovery: diversionSchema.extend({ isAimed: z.boolean() }).nullable(),
  /** Where the aircraft was last seen keeping to the sortie. */
  mark: markSchema.nullable(),
  /** How many times as fast as the edition expects the battery has been emptying. */
  drain: z.number().positive(),
  /** The battery failsafe may have barred arming. */
  isBatteryLatched: z.boolean(),
  covered: z.array(spanSchema),
})
export type SurveyRecord = z.infer<typeof recordSchema>

export function newRecord(project: Project, plan: Plan): SurveyRecord {
  const { cells, ugvStarts } = plan
  return {
    format: 'oxturn-journal',
    version: 1,
    project,
    cells,
    links: [],
    edition: { number: 0, plan, settings: project.settings, origins: [...cells.keys()], ugvs: [...ugvStarts.keys()] },
    phase: 'preflight',
    control: 'conducting',
    problem: null,
    sortie: 0,
    drivesDone: [],
    ugvs: ugvStarts.map(({ lat, lon }) => ({
      systemId: null,
      place: { lat, lon },
      run: null,
      reached: null,
      trouble: null,
    })),
    carrier: plan.sorties[0].takeoffUgv,
    recovery: null,
    mark: null,
    drain: 1,
    isBatteryLatched: false,
    covered: [],
  }
}
