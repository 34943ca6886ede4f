import { z } from 'zod'
import { InputError } from '@shared/errors'
import { planSchema, type Plan } from '@shared/plan/plan'
import { projectSchema, type Project } from '@shared/project/project'
import { unknownKeyWarnings } from '@shared/unknown-keys'
import { validate } from '@shared/validate'
import { extensionOf, type InputFile } from './input'
import { MAX_PROJECT_BYTES } from './limits'
import { forFile, type ReadOptions } from './read-options'
import { headOf, readJson } from './text'

const FORMAT = 'oxturn'
const VERSION = 1

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1) })
const contentSchema = z.object({ project: projectSchema, plan: planSchema.nullable().default(null) })
const writtenSchema = z.object({ project: z.object({ settings: z.unknown(), site: z.looseObject({}) }) })

export interface ProjectFile {
  project: Project
  plan: Plan | null
}

/** By its extension too, so that a damaged project is reported as one. */
export function isProjectFile(file: InputFile): boolean {
  return extensionOf(file.name) === '.oxturn' || /^\{[^{]*"format"\s*:\s*"oxturn"/.test(headOf(file))
}

export function readProjectFile(file: InputFile, options: ReadOptions = {}): ProjectFile {
  const json = readJson(file, { maxBytes: MAX_PROJECT_BYTES })
  const { version } = validate(envelopeSchema, json, `${file.name} is not an Oxturn project`)
  if (version > VERSION) {
    throw new InputError(
      `${file.name} was saved by a newer Oxturn (file version ${version}; this one reads up to ${VERSION}). Update Oxturn to open it.`,
    )
  }
  const { settings, site = {} } = writtenSchema.safeParse(json).data?.project ?? {}
  // Of the site only its own keys are looked at, since its lists may hold millions of numbers.
  const siteKeys = Object.fromEntries(Object.keys(site).map((key) => [key, null]))
  unknownKeyWarnings(projectSchema, { settings, site: siteKeys }).forEach(forFile(file.name, options).warn)
  return validate(contentSchema, json, `${file.name} is damaged`)
}

/** `more` are keys of the writer's own, which readers pass over. */
export function projectFileText(project: Project, plan: Plan | null, more: object = {}): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...more, project, plan })}\n`
}
