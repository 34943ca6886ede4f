import { InfeasibleError, InputError } from '../errors'
import type { Project } from '../project/project'
import { FailsafePlanner } from './failsafe/failsafe-planner'
import { prepareJobOf } from './job'
import type { Plan } from './plan'
import { failsafeNotices } from './report/failsafe-notices'
import { warningsFirst } from './report/notices'
import { planWarnings } from './verify/warnings'

/**
 * A saved plan that has passed `verifyPlan`, ready to be shown and flown. Its flights and times stay as they are. It gains
 * rally points if it has none, and a warning for each rule that it breaks and may still be flown with.
 */
export function reopenPlan(project: Project, saved: Plan): Plan {
  const plan = saved.sorties.every(({ failsafe }) => failsafe) ? saved : withFailsafes(project, saved)
  const added = planWarnings(project, plan).filter(({ text }) => !plan.notices.some((notice) => notice.text === text))
  return added.length === 0 ? plan : { ...plan, notices: warningsFirst([...plan.notices, ...added]) }
}

function withFailsafes(project: Project, saved: Plan): Plan {
  try {
    const sorties = new FailsafePlanner(prepareJobOf(project, saved)).forSorties(saved.sorties)
    return { ...saved, sorties, notices: warningsFirst([...saved.notices, ...failsafeNotices(sorties)]) }
  } catch (error) {
    // The site may break a rule that is newer than the plan. The verifier then warns that it has no planned returns.
    if (error instanceof InfeasibleError || error instanceof InputError) return saved
    throw error
  }
}
