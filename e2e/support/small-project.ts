import { writeFileSync } from 'node:fs'
import { projectFileText } from '../../src/main/formats/project-file'
import { smallProject } from '../../src/main/station/flight/testing/small-project'
import { makePlan } from '../../src/shared/plan/make-plan'
import type { UavProfile } from '../../src/shared/project/vehicles'

/** Saves a planned survey of a few minutes, named "Small", and returns its path. */
export function saveSmallProject(path: string, recharge?: UavProfile['recharge']): string {
  const project = { ...smallProject(), name: 'Small' }
  if (recharge) project.settings.uav.recharge = recharge
  writeFileSync(path, projectFileText(project, makePlan(project, { iterations: 500 })))
  return path
}
