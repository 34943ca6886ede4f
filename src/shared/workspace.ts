import { z } from 'zod'
import { latLonSchema } from './geo/earth'
import type { Plan } from './plan/plan'
import type { Project } from './project/project'
import { settingsSchema } from './project/settings'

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

/** What the Plan view shows. It lives in main, so reloading the window loses nothing. */
export interface Workspace {
  project: Project
  offered: OfferedPlan | null
  planning: Planning
}

/** A file that the user chose, by content: the renderer never names a path. */
export const chosenFileSchema = z.object({ name: z.string().max(1000), base64: z.string() })
export type ChosenFile = z.infer<typeof chosenFileSchema>

export const siteLayerSchema = z.enum(['roads', 'noFlyZones', 'noLandingZones', 'terrain'])
export type SiteLayer = z.infer<typeof siteLayerSchema>

/** The user's answers where a file leaves its coordinates in doubt. */
const readingSchema = z.object({
  crs: z.string().max(1000).optional(),
  axisOrder: z.enum(['lat-lon', 'lon-lat']).optional(),
  heightUnit: z.enum(['m', 'ft']).optional(),
})
export type Reading = z.infer<typeof readingSchema>

const files = z.array(chosenFileSchema).min(1).max(100)
const index = z.int().min(0)

export const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('settings'), settings: settingsSchema }),
  z.object({ kind: z.literal('place'), which: z.enum(['start', 'end']), at: latLonSchema.nullable() }),
  z.object({ kind: z.literal('hole'), field: index, hole: index, noFly: z.boolean() }),
  z.object({ kind: z.literal('clear'), layer: siteLayerSchema }),
])
export type Edit = z.infer<typeof editSchema>

/** The arguments of each workspace request. Opening, importing and editing all plan again by themselves. */
export const workspaceArguments = {
  getWorkspace: z.tuple([]),
  /** A saved project, or fields, which keep the current settings. Several files may be a Shapefile's parts. */
  openFiles: z.tuple([files, readingSchema.optional()]),
  openSample: z.tuple([]),
  importLayer: z.tuple([siteLayerSchema, files, readingSchema.optional()]),
  edit: z.tuple([editSchema]),
  startPlanning: z.tuple([]),
  /** Keeps the best plan so far. */
  cancelPlanning: z.tuple([]),
  exportProject: z.tuple([]),
  /** A zip of what `oxturn plan` writes, for the plan with this id. */
  exportPlan: z.tuple([index]),
}

export interface WorkspaceRequests {
  getWorkspace(): Workspace
  openFiles(files: ChosenFile[], reading?: Reading): void
  openSample(): void
  importLayer(layer: SiteLayer, files: ChosenFile[], reading?: Reading): void
  edit(edit: Edit): void
  startPlanning(): void
  cancelPlanning(): void
  exportProject(): ChosenFile
  exportPlan(planId: number): ChosenFile
}

export interface WorkspaceEvents {
  /** Only the parts that changed. */
  workspaceChanged(change: Partial<Workspace>): void
}
