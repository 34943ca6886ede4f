import { DiversionPlanner } from '@shared/plan/diversion/diversion-planner'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import type { PlanRevision } from './journal/record'
import { levelsOf, type Levels } from './setup/levels'

/** What follows from one revision of the plan. The costly parts are made at their first use. */
export class RevisionContext {
  readonly project: Project
  private madeLevels?: Levels
  private madePlanner?: DiversionPlanner

  constructor(
    surveyProject: Project,
    private readonly revision: PlanRevision,
  ) {
    this.project = withSettings(surveyProject, revision.settings)
  }

  get levels(): Levels {
    return (this.madeLevels ??= levelsOf(this.project, this.revision.plan))
  }

  get diversionPlanner(): DiversionPlanner {
    return (this.madePlanner ??= new DiversionPlanner(this.project, this.revision.plan))
  }
}

/** A UGV that has become a fixed base cannot get to the end. */
export function withSettings(project: Project, settings: Settings): Project {
  const isGrounded = settings.ugv.kind !== project.settings.ugv.kind
  return { ...project, settings, site: isGrounded ? { ...project.site, end: undefined } : project.site }
}
