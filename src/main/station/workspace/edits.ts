import { InputError } from '@shared/errors'
import type { Project } from '@shared/project/project'
import type { Edit } from '@shared/workspace'

export function edited(project: Project, edit: Edit): Project {
  const { site } = project
  switch (edit.kind) {
    case 'settings':
      return { ...project, settings: edit.settings }
    case 'place':
      return { ...project, site: { ...site, [edit.which]: edit.at ?? undefined } }
    case 'clear':
      return { ...project, site: { ...site, [edit.layer]: [] } }
    case 'hole': {
      const fields = structuredClone(site.fields)
      const hole = fields[edit.field]?.holes[edit.hole]
      if (!hole) throw new InputError(`Field ${edit.field + 1} has no hole ${edit.hole + 1}.`)
      hole.noFly = edit.noFly
      return { ...project, site: { ...site, fields } }
    }
  }
}
