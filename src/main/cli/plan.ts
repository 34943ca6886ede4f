import type { Command } from 'commander'
import { sortieMission } from '@shared/mission/sortie-mission'
import { makePlan } from '@shared/plan/make-plan'
import type { Notice, Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { planFiles } from '../formats/export/plan-files'
import { writePlanFolder } from '../formats/export/plan-folder'
import { loadInput } from '../formats/input'
import { readProject } from '../formats/site/project'
import { addSettingsOptions, withOptions, type SettingsOptions } from './plan/settings-options'
import { addSiteOptions, withSiteOptions, type SiteOptions } from './plan/site-options'
import { summarise, summaryText } from './plan/summary'

type PlanOptions = SettingsOptions & SiteOptions & { out: string; json?: boolean }

export function addPlanCommand(program: Command): void {
  const command = program
    .command('plan')
    .description('plan a survey, and write the project and a mission for each sortie and drive')
    .argument(
      '<fields|project>',
      'field boundaries, a mission, a level-model instance, or a project whose settings the options override',
    )
    .requiredOption('--out <folder>', 'where to write; the missions of an earlier plan there are removed')
    .option('--json', 'print one JSON value')
  addSettingsOptions(addSiteOptions(command)).action(async (path: string, options: PlanOptions) => {
    const project = await projectOf(path, options)
    const plan = makePlan(project)
    const files = planFiles(project, plan)
    await writePlanFolder(options.out, files)
    const summary = summarise(project, plan, {
      files: files.map(({ name }) => name),
      notices: fenceNotices(project, plan),
    })
    for (const { level, text } of summary.notices) console.error(`oxturn: ${level}: ${text}`)
    console.log(options.json ? JSON.stringify(summary, null, 2) : summaryText(summary, options.out))
  })
}

async function projectOf(path: string, options: PlanOptions): Promise<Project> {
  const { name, site, settings } = (await readProject(await loadInput(path), options)).project
  return { name, settings: await withOptions(settings, options), site: await withSiteOptions(site, options) }
}

function fenceNotices(project: Project, plan: Plan): Notice[] {
  return plan.sorties.flatMap((_, index): Notice[] => {
    const { warning } = sortieMission(project, plan, index)
    return warning ? [{ level: 'warning', code: 'fence-incomplete', text: `Sortie ${index + 1}: ${warning}` }] : []
  })
}
