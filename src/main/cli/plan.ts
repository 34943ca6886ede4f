import type { Command } from '@commander-js/extra-typings'
import { exportWarnings } from '@shared/mission/export-warnings'
import type { Mission } from '@shared/mission/mission'
import { makePlan } from '@shared/plan/make-plan'
import type { Notice } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { implausibleNotices } from '@shared/survey/implausible'
import { planFiles, sortieMissions } from '../formats/export/plan-files'
import { writePlanFolder } from '../formats/export/plan-folder'
import { warnOfInnerFields } from '../formats/fields'
import { loadInput } from '../formats/input'
import { warnOnConsole } from '../formats/read-options'
import { readProject } from '../formats/site/project'
import { including } from './options'
import { warnOfIdleOptions } from './plan/idle-options'
import { addSettingsOptions, withOptions, type SettingsOptions } from './plan/settings-options'
import { addSiteOptions, withSiteOptions, type SiteOptions } from './plan/site-options'
import { summarise, summaryText } from './plan/summary'
import { OptionReader } from './read-options'

const MOST_SORTIES_TOLD = 3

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
  including(including(command, addSiteOptions), addSettingsOptions).action(async (path, options) => {
    const project = await projectOf(path, options)
    const implausible = implausibleNotices(project.settings)
    // Before planning, since one of these may be why no plan is found.
    implausible.forEach(tell)
    const plan = makePlan(project)
    const missions = sortieMissions(project, plan)
    const files = planFiles(project, plan, missions)
    await writePlanFolder(options.out, files)
    const fences = fenceNotices(missions)
    const settings = settingNotices(missions)
    plan.notices.forEach(tell)
    tellFirst(fences, (more) => `The geofences of ${more} more sorties have warnings, which --json lists.`)
    tellFirst(settings, (more) => `${more} more sorties need such settings, which --json lists.`)
    const summary = summarise(project, plan, {
      files: files.map(({ name }) => name),
      notices: [...implausible, ...plan.notices, ...fences, ...settings],
    })
    console.log(options.json ? JSON.stringify(summary, null, 2) : summaryText(summary, options.out))
  })
}

async function projectOf(path: string, options: SettingsOptions & SiteOptions): Promise<Project> {
  const reader = new OptionReader(options)
  const { name, site, settings } = (await reader.read(await loadInput(path), readProject)).project
  const project = {
    name,
    settings: await withOptions(settings, options),
    site: await withSiteOptions(site, options, reader),
  }
  warnOfInnerFields(project.site.fields, warnOnConsole)
  reader.warnOfUnneeded()
  warnOfIdleOptions(project, options)
  return project
}

function tell({ level, text }: Notice): void {
  console.error(`oxturn: ${level}: ${text}`)
}

function tellFirst(notices: Notice[], rest: (more: number) => string): void {
  notices.slice(0, MOST_SORTIES_TOLD).forEach(tell)
  if (notices.length > MOST_SORTIES_TOLD) warnOnConsole(rest(notices.length - MOST_SORTIES_TOLD))
}

function settingNotices(missions: Mission[]): Notice[] {
  const texts = missions.flatMap((mission, index) => exportWarnings(mission, `Sortie ${index + 1}`))
  return texts.map((text) => ({ level: 'warning', code: 'mission-needs-setting', text }))
}

function fenceNotices(missions: Mission[]): Notice[] {
  return missions.flatMap(({ warning }, index): Notice[] => {
    return warning ? [{ level: 'warning', code: 'fence-incomplete', text: `Sortie ${index + 1}: ${warning}` }] : []
  })
}
