import { Option, type Command } from '@commander-js/extra-typings'
import { InputError } from '@shared/errors'
import { makePlan } from '@shared/plan/make-plan'
import type { Plan } from '@shared/plan/plan'
import { reopenPlan } from '@shared/plan/reopen-plan'
import { verifyPlan } from '@shared/plan/verify/verify-plan'
import type { Project } from '@shared/project/project'
import { implausibleNotices } from '@shared/survey/implausible'
import { loadInput } from '../formats/input'
import { warnOnConsole } from '../formats/read-options'
import { readProject } from '../formats/site/project'
import { MAX_SPEEDUP } from '../simulator/world'
import { flySurvey } from './fly/fly-survey'
import { LogFile } from './fly/log-file'
import { photoWarning, summaryText, type FlightSummary } from './fly/summary'
import { including, numberIn, repeated, warnOfIdle, type OptionsOf } from './options'
import { addFaultOptions, faultsOf, hasFaults } from './sim-faults'
import { readKey } from './transfer/with-vehicle'

type FlyOptions = OptionsOf<typeof declareCommand>

export function addFlyCommand(program: Command): void {
  declareCommand(program).action(fly)
}

function declareCommand(program: Command) {
  const command = program
    .command('fly')
    .description('conduct the whole survey, with simulated or real vehicles')
    .argument('<project>', 'a project; one with no plan, or a field file, is planned first')
    .addOption(new Option('--sim', 'fly simulated vehicles, and ask nothing').conflicts(['uav', 'ugv', 'keyFile']))
    .option('--speedup <x>', `with --sim: times real time, up to ${MAX_SPEEDUP}`, numberIn(1, MAX_SPEEDUP))
    .option('--uav <link>', "the aircraft's link")
    .option('--ugv <link>', "a UGV's link, unless it shares the aircraft's; may be repeated", repeated)
    .option('--key-file <file>', 'sign the links with the passphrase or 64 hex digits in this file')
    .option('--yes', 'approve every take-off and new plan, set the offered parameters, and put them back after')
    .option('--afresh', 'set aside what was flown of this project before')
    .option('--wait <seconds>', 'how long the preflight may go on failing', numberIn(1, 3600), 90)
    .option('--log <file>', 'record every vehicle in this one .tlog')
    .option('--json', 'print one JSON value')
  return including(command, addFaultOptions)
}

async function fly(path: string, options: FlyOptions): Promise<void> {
  checkOptions(options)
  const { project, plan } = await plannedProject(path)
  if (project.settings.ugv.kind === 'base') warnOfIdle(options, ['stall'], 'a fixed base never moves')
  const key = options.keyFile === undefined ? null : await readKey(options.keyFile)
  const log = options.log === undefined ? undefined : await LogFile.open(options.log)
  const links = [...new Set([options.uav ?? [], options.ugv ?? []].flat())]
  let summary: FlightSummary | undefined
  try {
    summary = await flySurvey({
      project,
      plan,
      vehicles: options.sim ? { speedup: options.speedup ?? 1, faults: faultsOf(options) } : { links, key },
      afresh: options.afresh ?? false,
      consents: options.sim ?? options.yes ?? false,
      waitS: options.wait,
      log: log?.recorder,
    })
  } finally {
    await log?.close({ hasFlown: summary !== undefined && summary.lowestBattery !== null })
  }
  const warning = photoWarning(summary)
  summary.problem ??= warning
  console.log(options.json ? JSON.stringify(summary, null, 2) : summaryText(summary))
  if (warning) warnOnConsole(warning)
  if (!summary.completed) throw new Error(summary.problem ?? 'The survey was not completed.')
}

function checkOptions(options: FlyOptions): void {
  if (!options.sim && options.uav === undefined)
    throw new InputError('Give --sim, or the links: --uav LINK --ugv LINK.')
  const isSimulating = options.speedup !== undefined || hasFaults(options)
  if (isSimulating && !options.sim) throw new InputError('--speedup and the faults are for --sim only.')
  if (options.sim) warnOfIdle(options, ['afresh'], 'a simulated survey always starts afresh')
}

async function plannedProject(path: string): Promise<{ project: Project; plan: Plan }> {
  const { project, plan } = await readProject(await loadInput(path), {})
  for (const { text } of implausibleNotices(project.settings)) warnOnConsole(text)
  if (!plan) console.error('There is no plan yet, so one is being made.')
  const violation = plan && verifyPlan(project, plan).at(0)
  if (violation) throw new InputError(`The plan in ${path} fails its check. Plan it again. ${violation.text}`)
  const flown = plan ? reopenPlan(project, plan) : makePlan(project)
  for (const { level, text } of flown.notices) if (level === 'warning') warnOnConsole(text)
  return { project, plan: flown }
}
