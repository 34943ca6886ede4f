import { writeFileSync } from 'node:fs'
import { projectFileText } from '../../src/main/formats/project-file'
import { smallProject } from '../../src/main/station/flight/testing/small-project'
import { makePlan } from '../../src/shared/plan/make-plan'

/** Saves a planned survey of a few minutes, named "Small", and returns its path. */
export function saveSmallProject(path: string): string {
  const project = { ...smallProject(), name: 'Small' }
  writeFileSync(path, projectFileText(project, makePlan(project, { iterations: 500 })))
  return path
}
