import { basename } from 'node:path'
import type { Command } from '@commander-js/extra-typings'
import { InputError } from '@shared/errors'
import { calibrated, FITTED, type Figure, type ReviewedLog } from '@shared/review'
import { loadInput } from '../formats/input'
import { projectFileText, readProjectFile } from '../formats/project-file'
import { warnOnConsole } from '../formats/read-options'
import { gapProject } from '../logs/analysis/gap-project'
import { examine, type Examined, type Planned } from '../logs/examine'
import { LOG_DOCUMENTS } from '../logs/export/documents'
import { joinLogs, readLogs } from '../logs/flight-log'
import { writeFiles } from '../storage/write-files'
import type { OptionsOf } from './options'

const GAPS_FILE = 'gaps.oxturn'

type ReviewOptions = OptionsOf<typeof declareCommand>

export function addReviewCommand(program: Command): void {
  declareCommand(program).action(review)
}

function declareCommand(program: Command) {
  return program
    .command('review')
    .description('hold flight logs against their plan, and measure the aircraft')
    .argument('<logs...>', '.tlog, .bin, .log or .ulg files of one flight')
    .option('--plan <project>', 'the project that was flown')
    .option('--out <folder>', 'write the report, the track, the photos, the fitted profile and a project of the gaps')
    .option('--json', 'print one JSON value')
}

async function review(paths: string[], options: ReviewOptions): Promise<void> {
  const planned = options.plan === undefined ? [] : [await plannedIn(options.plan)]
  const examined = examine(basename(paths[0]), joinLogs(readLogs(paths)), planned)
  const { log } = examined
  log.damage.forEach(warnOnConsole)
  if (planned.length > 0 && !log.against) warnOnConsole('No flight in the log follows a sortie of that plan.')
  const files = options.out === undefined ? [] : await write(options.out, filesOf(examined))
  const { durationS, sorties, coverage, calibration, damage } = log
  const summary = {
    durationS,
    sorties,
    coverage: coverage?.fraction ?? null,
    gaps: coverage?.gaps.length ?? null,
    calibration,
    files,
    warnings: damage,
  }
  console.log(options.json ? JSON.stringify(summary, null, 2) : describe(log).join('\n'))
}

async function plannedIn(path: string): Promise<Planned> {
  const { project, plan } = readProjectFile((await loadInput(path))[0])
  if (!plan) throw new InputError(`${path} holds no plan.`)
  return { project, plan }
}

function filesOf(examined: Examined): Record<string, string> {
  const { log, coverage } = examined
  const project = log.against?.project
  return {
    ...Object.fromEntries(Object.values(LOG_DOCUMENTS).map(({ name, write }) => [name, write(examined)])),
    ...(project &&
      log.calibration && { 'uav.json': JSON.stringify(calibrated(project.settings.uav, log.calibration), null, 2) }),
    ...(project &&
      coverage &&
      coverage.fraction < 1 && { [GAPS_FILE]: projectFileText(gapProject(project, coverage), null) }),
  }
}

async function write(folder: string, files: Record<string, string>): Promise<string[]> {
  await writeFiles(
    folder,
    Object.entries(files).map(([name, text]) => ({ name, text })),
    // An earlier review's gaps must not pass for this one's.
    (name) => name === GAPS_FILE,
  )
  return Object.keys(files)
}

function describe({ sorties, coverage, calibration }: ReviewedLog): string[] {
  const cost = ({ durationS, energyWh }: { durationS: number; energyWh: number | null }): string =>
    `${(durationS / 60).toFixed(1)} min${energyWh === null ? '' : `, ${energyWh.toFixed(1)} Wh`}`
  const figures = (Object.keys(FITTED) as Figure[]).flatMap((figure) => {
    const [fit, lack, [label, unit]] = [calibration?.fits[figure], calibration?.lacking[figure], FITTED[figure]]
    const error = typeof fit?.error === 'number' ? ` ± ${fit.error.toFixed(1)}` : ''
    return fit
      ? `  ${label}: ${fit.value.toFixed(1)}${error} ${unit.replace('vertical ', '')}`
      : lack
        ? `  ${label}: not known. ${lack}`
        : []
  })
  return [
    ...sorties.map(
      (sortie, index) =>
        `Flight ${index + 1}: ${cost(sortie)}${sortie.planned ? ` (planned: ${cost(sortie.planned)})` : ''}`,
    ),
    ...(sorties.length === 0 ? ['Nothing flew in this log.'] : []),
    ...(coverage
      ? [`Covered ${Math.floor(1000 * coverage.fraction + 1e-6) / 10}% of the strips, by the ${coverage.by}.`]
      : []),
    ...(sorties.length > 0 && figures.length > 0 ? ['The aircraft, as measured:', ...figures] : []),
  ]
}
