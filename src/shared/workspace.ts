import { z } from 'zod'
import { latLonSchema } from './geo/earth'
import type { Plan } from './plan/plan'
import type { Project } from './project/project'
import { settingsSchema, type Settings } from './project/settings'
import { shapeKindSchema, shapeRefSchema } from './project/shapes'
import { WHAT_IFS, type WhatIf } from './project/what-ifs'

export interface PlanningProgress {
  /** From 0 to 1. */
  fraction: number
  stage: string
}

export type Planning =
  | { status: 'idle' }
  | ({ status: 'running' } & PlanningProgress)
  | { status: 'failed'; cause: 'input' | 'infeasible' | 'fault'; message: string }

/** A plan that the verifier has accepted. */
export interface OfferedPlan {
  /** Names this plan in requests, so that what is uploaded is what the operator saw. */
  id: number
  plan: Plan
  /** The project has changed since. An outdated plan is neither uploaded nor exported. */
  outdated: boolean
}

/** The changes that Undo would take back and Redo repeat, as "Draw field". */
export interface UndoLabels {
  undo: string | null
  redo: string | null
}

export interface WhatIfRow {
  whatIf: WhatIf
  settings: Settings
  /** Of a verified plan. Null while it is being made. */
  result: { durationS: number; stops: number; ugvsUsed: number } | { problem: string } | null
}

/** What the Plan view shows. It lives in main, so reloading the window loses nothing. */
export interface Workspace {
  project: Project
  /** Counts the projects opened, which tells another project from an edit of this one. */
  opened: number
  history: UndoLabels
  offered: OfferedPlan | null
  planning: Planning
  /** For the plan on offer, once they have been asked for. */
  whatIfs: WhatIfRow[] | null
}

const siteLayerSchema = z.enum(['roads', 'noFlyZones', 'noLandingZones', 'fence', 'terrain'])
export type SiteLayer = z.infer<typeof siteLayerSchema>

const index = z.int().min(0)
const shape = shapeRefSchema
const vertices = z.array(latLonSchema).min(1)
const name = z.string().trim().min(1).max(200)

const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('settings'), settings: settingsSchema }),
  z.object({ kind: z.literal('title'), name }),
  z.object({ kind: z.literal('draw'), what: shapeKindSchema, vertices }),
  z.object({ kind: z.literal('reshape'), shape, vertices }),
  z.object({ kind: z.literal('rename'), shape, name }),
  z.object({ kind: z.literal('remove'), shape }),
  z.object({ kind: z.literal('hole'), shape: shape.extend({ kind: z.literal('hole') }), noFly: z.boolean() }),
  z.object({ kind: z.literal('inner-as-holes'), field: index }),
  z.object({ kind: z.literal('clear'), layer: siteLayerSchema }),
])
export type Edit = z.infer<typeof editSchema>

/** The arguments of each workspace request. An edit plans again by itself. */
export const workspaceArguments = {
  getWorkspace: z.tuple([]),
  edit: z.tuple([editSchema]),
  undo: z.tuple([]),
  redo: z.tuple([]),
  /** Fills in `whatIfs` for the plan with this id, which stays on offer. */
  compare: z.tuple([index]),
  applyWhatIf: z.tuple([index, z.enum(WHAT_IFS)]),
  startPlanning: z.tuple([]),
  /** Keeps the best plan so far. */
  cancelPlanning: z.tuple([]),
}

export interface WorkspaceRequests {
  getWorkspace(): Workspace
  edit(edit: Edit): void
  undo(): void
  redo(): void
  compare(planId: number): void
  applyWhatIf(planId: number, whatIf: WhatIf): void
  startPlanning(): void
  cancelPlanning(): void
}

/** The bulky parts that a change leaves out, because they are as they were. */
export interface Unchanged {
  /** `project.site.terrain` is sent empty. */
  terrain?: boolean
  /** `project.site.noFlyZones` is sent empty. */
  zones?: boolean
  /** `offered` is not sent, and the plan on offer has become outdated. */
  plan?: boolean
}

export interface WorkspaceEvents {
  /** Only the parts that changed. */
  workspaceChanged(change: Partial<Workspace>, unchanged?: Unchanged): void
}
