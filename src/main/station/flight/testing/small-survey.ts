import { makePlan } from '@shared/plan/make-plan'
import { rectangle } from '@shared/plan/testing/farm'
import { UAV_PRESETS } from '@shared/project/presets'
import type { Project } from '@shared/project/project'
import { smallProject } from './small-project'
import { Trial, type TrialOptions } from './trial'

export function smallSurvey(change?: (project: Project) => void, options?: TrialOptions): Trial {
  const project = smallProject()
  change?.(project)
  return new Trial(project, makePlan(project, { iterations: 500 }), options)
}

export function asVtol({ settings, site }: Project): void {
  settings.uav = { ...UAV_PRESETS.vtol, batteryWh: 130, reserve: 0.3, recharge: { kind: 'charge', powerW: 9000 } }
  site.fields = [rectangle(0, 0, 900, 300)]
}
