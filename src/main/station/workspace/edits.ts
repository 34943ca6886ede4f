import { InputError } from '@shared/errors'
import { innerFields, withHolesOf } from '@shared/project/inner-fields'
import type { Project } from '@shared/project/project'
import { FORMS, verticesOf } from '@shared/project/shapes'
import type { Site } from '@shared/project/site'
import type { Edit } from '@shared/workspace'
import type { Desk } from './desk'
import { drawn, removed, renamed, reshaped, withHole } from './drawing'

const LAYER_NOUNS = {
  roads: 'roads',
  noFlyZones: 'no-fly zones',
  noLandingZones: 'no-landing zones',
  fence: 'fence',
  terrain: 'terrain',
}

/** Makes the edit one step of the desk's history, or throws an InputError and changes nothing. */
export function applyEdit(desk: Desk, edit: Edit): void {
  const { project } = desk.workspace
  const [revised, label] = edited(project, edit)
  if (edit.kind === 'rename' || edit.kind === 'title') desk.reviseKeepingPlan(revised, label)
  else desk.revise(revised, label)
}

function edited(project: Project, edit: Edit): [Project, label: string] {
  const { site } = project
  const on = (changed: Site): Project => ({ ...project, site: changed })
  if ('shape' in edit && !verticesOf(site, edit.shape)) {
    throw new InputError(`That ${FORMS[edit.shape.kind].noun} is no longer on the site.`)
  }
  switch (edit.kind) {
    case 'settings':
      return [{ ...project, settings: edit.settings }, 'Change settings']
    case 'title':
      return [{ ...project, name: edit.name }, 'Rename project']
    case 'clear':
      return [
        on({ ...site, [edit.layer]: [], ...(edit.layer === 'fence' && { rally: [] }) }),
        `Clear ${LAYER_NOUNS[edit.layer]}`,
      ]
    case 'hole':
      return [on(withHole(site, edit.shape, { noFly: edit.noFly })), 'Change hole']
    case 'inner-as-holes': {
      const groups = innerFields(site.fields).filter(({ outer }) => outer === edit.field)
      if (groups.length === 0) throw new InputError('No field lies inside that one any more.')
      return [on(withHolesOf(site, groups)), 'Make hole']
    }
    case 'draw':
      return [
        on(drawn(site, edit.what, edit.vertices)),
        `${edit.vertices.length > 1 ? 'Draw' : 'Place'} ${FORMS[edit.what].noun}`,
      ]
    case 'reshape':
      return [
        on(reshaped(site, edit.shape, edit.vertices)),
        `${edit.vertices.length > 1 ? 'Reshape' : 'Move'} ${FORMS[edit.shape.kind].noun}`,
      ]
    case 'rename':
      return [on(renamed(site, edit.shape, edit.name)), `Rename ${FORMS[edit.shape.kind].noun}`]
    case 'remove':
      return [on(removed(site, edit.shape)), `Delete ${FORMS[edit.shape.kind].noun}`]
  }
}
