import { InputError } from '@shared/errors'
import { newProject, type Project } from '@shared/project/project'
import { unpack } from '../archive'
import type { InputFile } from '../input'
import { isProjectFile, readProjectFile, type ProjectFile } from '../project-file'
import type { ReadOptions } from '../read-options'
import { nameOfInput } from '../shapes/read-shapes'
import { contentOf } from './identify'
import { withLayer } from './layers'

interface ProjectOptions extends ReadOptions {
  /** For a new project; a saved one has its own. */
  settings?: Project['settings']
}

/** A saved project as it is, or else a new one that surveys the files' fields, legs or cells. */
export async function readProject(files: InputFile[], options: ProjectOptions): Promise<ProjectFile> {
  const saved = files.find(isProjectFile)
  if (saved && files.length > 1) throw new InputError(`${saved.name} is a whole project: open it by itself.`)
  const content = contentOf(files)
  if (content.kind === 'project') return readProjectFile(content.file, options)

  const { name, site, settings } = newProject(nameOfInput(files).replace(/(?<=.)\.[^.]*$/, ''), [])
  const holdsStrips = content.kind === 'instance' || (content.kind === 'mission' && !content.stored.surveys)
  const source = content.kind === 'shapes' ? files : unpack(files)
  const surveyed = await withLayer(site, holdsStrips ? 'strips' : 'fields', source, options)
  return { project: { name, site: surveyed, settings: options.settings ?? settings }, plan: null }
}
