import { z } from 'zod'
import { settingsSchema, type Settings } from './project/settings'

const refusalSchema = z.object({
  /** A setting, as "uav.hoverPowerW", or else the site's "start" or "end". */
  path: z.string(),
  /** Of its field on the screen. */
  label: z.string(),
  /** A number in the project's units, or else the text that could not be read. */
  typed: z.union([z.number(), z.string()]),
})

/** A typed value that the project cannot take. It stays in its field, and until it goes there is no current plan. */
export type Refusal = z.infer<typeof refusalSchema>

export const refusalArguments = {
  getRefusals: z.tuple([]),
  /** The settings, and all that stands refused beside them, as one step of the history. */
  changeSettings: z.tuple([settingsSchema, z.array(refusalSchema)]),
}

export interface RefusalRequests {
  getRefusals(): Refusal[]
  changeSettings(settings: Settings, refusals: Refusal[]): void
}

export interface RefusalEvents {
  refusalsChanged(refusals: Refusal[]): void
}

export function isOfPlace(refusal: Refusal): refusal is Refusal & { path: 'start' | 'end' } {
  return refusal.path === 'start' || refusal.path === 'end'
}

/** The path of a shape's point. It stands refused only in the window, for as long as its card shows it. */
export const POINT_PATH = 'point'

/** Why nothing can be exported or flown, if any value stands refused. */
export function blockedBy(refusals: Refusal[]): string | undefined {
  const [first] = refusals
  if (!first) return undefined
  const where = first.path === POINT_PATH ? 'on the map' : `under ${isOfPlace(first) ? 'Site' : 'Settings'}`
  return `Correct “${first.label}” ${where} first: its value was refused.`
}
