import { z } from 'zod'
import { latLonSchema } from './geo/earth'

const name = z.string().max(1000)

const fileContentSchema = z.object({ name, base64: z.string() })
export type FileContent = z.infer<typeof fileContentSchema>

/** A file that the user chose: its content, or a ticket from the host that holds it. The page never names a path. */
export const chosenFileSchema = z.union([fileContentSchema, z.object({ name, ticket: z.uuid() })])
export type ChosenFile = z.infer<typeof chosenFileSchema>

/** Where a browser streams a large file, as `PUT upload/NAME` relative to the page. The answer is a `ChosenFile`. */
export const UPLOAD_PATH = 'upload'

export const ALL_LAYERS = '*'

/** The user's answers where a file leaves something in doubt. */
export const readingSchema = z.object({
  crs: z.string().max(10_000).optional(),
  axisOrder: z.enum(['lat-lon', 'lon-lat']).optional(),
  heightUnit: z.enum(['m', 'ft']).optional(),
  origin: latLonSchema.optional(),
  zoneRadius: z.number().positive().max(100_000).optional(),
  closeLines: z.boolean().optional(),
  /** Of a GeoPackage. */
  layer: name.optional(),
})
export type Reading = z.infer<typeof readingSchema>

const importKindSchema = z.enum(['fields', 'strips', 'roads', 'noFlyZones', 'noLandingZones', 'fence', 'terrain'])
export type ImportKind = z.infer<typeof importKindSchema>

/** What files hold. A `project` is whatever can be surveyed, and takes the place of the open one. */
type FileKind = 'project' | 'roads' | 'noFlyZones' | 'fence' | 'terrain' | 'map' | 'log'

const exportFormatSchema = z.enum(['missions', 'briefing', 'gpx', 'kml', 'geojson'])
export type ExportFormat = z.infer<typeof exportFormatSchema>

const sampleSchema = z.enum(['farm', 'vtol-fields', 'hill-roads'])
export type Sample = z.infer<typeof sampleSchema>

export interface FileState {
  /** The name of the file that Save writes to, if there is one. */
  fileName: string | null
  unsaved: boolean
  /** The project is not from a file, but from the autosave of a station that stopped. */
  recovered: boolean
  /** The latest first. `folder` is a name to tell them apart by, not a path. */
  recent: { id: string; name: string; folder: string }[]
}

const files = z.array(chosenFileSchema).min(1).max(100)

/** Opening and importing plan again by themselves. Several files may be a Shapefile's parts. */
export const fileArguments = {
  getFileState: z.tuple([]),
  identifyFiles: z.tuple([files, readingSchema.optional()]),
  /** A saved project, or something to survey, which keeps the current settings. */
  openFiles: z.tuple([files, readingSchema.optional()]),
  openSample: z.tuple([sampleSchema]),
  openRecent: z.tuple([z.string().max(100)]),
  newProject: z.tuple([]),
  importLayer: z.tuple([importKindSchema, files, readingSchema.optional()]),
  saveProject: z.tuple([z.enum(['save', 'save-as'])]),
  exportPlan: z.tuple([z.int().min(0), exportFormatSchema.optional()]),
}

export interface FileRequests {
  getFileState(): FileState
  identifyFiles(files: ChosenFile[], reading?: Reading): FileKind
  openFiles(files: ChosenFile[], reading?: Reading): void
  openSample(sample: Sample): void
  openRecent(id: string): void
  newProject(): void
  importLayer(kind: ImportKind, files: ChosenFile[], reading?: Reading): void
  /** A host with no dialog to ask where answers with the content, for the page to download. */
  saveProject(how: 'save' | 'save-as'): FileContent | 'saved' | 'cancelled'
  /** For the plan with this id. `missions`, the default, is a zip of what `oxturn plan` writes. */
  exportPlan(planId: number, format?: ExportFormat): FileContent
}

export interface FileEvents {
  fileStateChanged(state: FileState): void
}
