import { MANY_ZONES } from '@shared/project/zones'
import type { Unchanged, Workspace } from '@shared/workspace'

/** A change as it is sent to the window. Terrain, airspace and plans run to megabytes, which an edit must not make it read again. */
export function lightened(change: Partial<Workspace>, before: Workspace): [Partial<Workspace>, Unchanged] {
  const { project, offered } = change
  const terrain = project?.site.terrain === before.project.site.terrain
  const zones =
    project?.site.noFlyZones === before.project.site.noFlyZones && project.site.noFlyZones.length > MANY_ZONES
  const plan = !!offered?.outdated && offered.id === before.offered?.id
  const light = { ...change }
  if (project)
    light.project = {
      ...project,
      site: { ...project.site, ...(terrain && { terrain: [] }), ...(zones && { noFlyZones: [] }) },
    }
  if (plan) delete light.offered
  return [light, { terrain, plan, ...(zones && { zones }) }]
}
