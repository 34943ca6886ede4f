import { join } from 'node:path'
import { Option, type Command } from '@commander-js/extra-typings'
import { InputError } from '@shared/errors'
import { makePlan } from '@shared/plan/make-plan'
import type { Plan } from '@shared/plan/plan'
import { verifyPlan } from '@shared/plan/verify/verify-plan'
import type { Project } from '@shared/project/project'
import { implausibleNotices } from '@shared/survey/implausible'
import { JournalFile } from '../conductor/journal/journal'
import { recordFor } from '../conductor/journal/resume'
import { loadInput } from '../formats/input'
import { warnOnConsole } from '../formats/read-options'
import { readProject } from '../formats/site/project'
import { systemClock } from '../link/clock'
import { MAX_SPEEDUP } from '../simulator/world'
import { spawnChildSolver } from '../solver/client'
import { Fleet } from '../station/fleet/fleet'
import { conductorOf } from '../station/flight/conducting'
import { Rehearsal } from '../station/flight/rehearsal'
import { DATA_FOLDER, JOURNALS, RECORDINGS } from '../station/host/installation'
import { Attendant } from './fly/attendant'
import { LogFile } from './fly/log-file'
import { summarise, summaryText } from './fly/summary'
import { including, numberIn, repeated, warnOfIdle, type OptionsOf } from './options'
import { addFaultOptions, faultsOf } from './sim-faults'
import { readKey } from './transfer/with-vehicle'

const LOOK_EVERY_MS = 250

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
    .option('--yes', 'approve every take-off and new plan, and set the parameters that the preflight offers')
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
  const journal = options.sim ? undefined : JournalFile.of(join(DATA_FOLDER, JOURNALS), project)
  journal?.refuseIfInUse()
  const log = options.log === undefined ? undefined : await LogFile.open(options.log)
  if (options.afresh) journal?.setAside()
  const record = recordFor(project, plan, journal?.readUnfinished())

  let wake = (): void => undefined
  const fleet = new Fleet({
    events: {
      fleetChanged({ recording }) {
        if (recording?.problem) warnOnConsole(`The flight is not being recorded. ${recording.problem}`)
        wake()
      },
      trackExtended: () => undefined,
    },
    recordingFolder: options.sim ? null : join(DATA_FOLDER, RECORDINGS),
    onArmedChange: () => undefined,
    log: log?.recorder,
  })
  const conductor = conductorOf({ fleet, spawnSolver: spawnChildSolver, record, journal, wake: () => wake() })
  const rehearsal = options.sim ? await Rehearsal.start(project, plan, fleet, faultsOf(options)) : undefined
  const attendant = new Attendant(conductor, {
    standIns: rehearsal?.standIns,
    consents: options.sim || options.yes,
    waitS: options.wait,
  })
  const stopLooking = systemClock.every(LOOK_EVERY_MS, () => wake())
  try {
    rehearsal?.setSpeedup(options.speedup ?? 1)
    for (const link of new Set([options.uav ?? [], options.ugv ?? []].flat())) fleet.connect(link, key)
    const problem = await new Promise<string | null>((resolve) => {
      wake = () => {
        conductor.step()
        const ending = attendant.step()
        rehearsal?.accompany(conductor)
        if (ending) resolve(ending.problem)
      }
    })
    const summary = summarise(conductor, plan, problem)
    console.log(options.json ? JSON.stringify(summary, null, 2) : summaryText(summary))
    if (!summary.completed) throw new Error(problem ?? 'The survey was not completed.')
  } finally {
    wake = () => undefined
    stopLooking()
    attendant.close()
    journal?.release()
    await rehearsal?.stop()
    await fleet.close()
    await log?.close({ hasFlown: conductor.conduct.lowestBattery !== null })
  }
}

function checkOptions(options: FlyOptions): void {
  if (!options.sim && options.uav === undefined)
    throw new InputError('Give --sim, or the links: --uav LINK --ugv LINK.')
  const { speedup, loss, delay, drain, rc, linkCut, gpsLoss, stall, refuseArming } = options
  const isSimulating =
    !rc || [speedup, loss, delay, drain, linkCut, gpsLoss, stall, refuseArming].some((given) => given !== undefined)
  if (isSimulating && !options.sim) throw new InputError('--speedup and the faults are for --sim only.')
  if (options.sim) warnOfIdle(options, ['afresh'], 'a simulated survey always starts afresh')
}

async function plannedProject(path: string): Promise<{ project: Project; plan: Plan }> {
  const { project, plan } = await readProject(await loadInput(path), {})
  for (const { text } of implausibleNotices(project.settings)) warnOnConsole(text)
  if (!plan) console.error('There is no plan yet, so one is being made.')
  const violation = plan && verifyPlan(project, plan).at(0)
  if (violation) throw new InputError(`The plan in ${path} fails its check. Plan it again. ${violation.text}`)
  return { project, plan: plan ?? makePlan(project) }
}
