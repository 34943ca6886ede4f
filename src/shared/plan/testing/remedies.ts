import { InfeasibleError } from '../../errors'
import type { Project } from '../../project/project'
import { makePlan, type PlanOptions } from '../make-plan'
import type { Plan } from '../plan'

type Remedy = (project: Project, figure: number) => void

/** Each refusal's words, and its advice as a user would follow it. */
const REMEDIES: Record<string, [RegExp, Remedy]> = {
  battery: [/a battery of (\d+) Wh/, ({ settings }, wh) => (settings.uav.batteryWh = wh)],
  wind: [/cannot beat a wind.* Raise that to ([\d.]+) m\/s/, ({ settings }, mps) => (settings.uav.speedMps = mps)],
  capacity: [/mission capacity of (\d+)/, ({ settings }, items) => (settings.uav.missionCapacity = items)],
  start: [/^The start at|^The base at/, ({ site }) => (site.start ? delete site.start : delete site.end)],
  end: [/^The end at|Clear the end/, ({ site }) => delete site.end],
  zones: [
    /shut off|cover every field|nowhere to land/,
    ({ site }) => Object.assign(site, { noFlyZones: [], noLandingZones: [] }),
  ],
}

/** Plans a project, following the advice of each refusal. Advice that leaves the same limit binding throws. */
export function planWithRemedies(original: Project, options: PlanOptions): { plan: Plan; refusals: string[] } {
  const project = structuredClone(original)
  const refusals: string[] = []
  for (;;) {
    try {
      return { plan: makePlan(project, options), refusals }
    } catch (error) {
      if (!(error instanceof InfeasibleError)) throw error
      const found = Object.entries(REMEDIES).find(([, [words]]) => words.test(error.message))
      if (!found || refusals.at(-1) === found[0]) throw error
      const [limit, [words, apply]] = found
      apply(project, Number(words.exec(error.message)?.[1]))
      refusals.push(limit)
    }
  }
}
