import { Option, type Command } from '@commander-js/extra-typings'
import { blame, loadInput } from '../formats/input'
import { describe } from '../formats/inspect/describe'
import { inspect, type InspectOptions } from '../formats/inspect/inspect'
import type { MapSummary, Summary } from '../formats/inspect/summary'
import { forFile, warnOnConsole, type ReadOptions, type Warn } from '../formats/read-options'
import { isLogFile } from '../logs/read/read-log'
import { summariseLog } from '../logs/summary'
import { isMapFile, openMap } from '../maps/files/open'
import { including, noEffect, parsePlace } from './options'
import { addReadOptions, OptionReader } from './read-options'

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('say what a file of fields, zones, roads, terrain, a map, a mission, a project or a log holds')
    .argument('<file>', 'a file or a folder')
    .addOption(
      new Option('--as <kind>', 'for a file that could hold more than one').choices(['fields', 'roads', 'zones']),
    )
    .option('--at <lat,lon>', 'give the height of the terrain at this place', parsePlace)
  including(command, addReadOptions)
    .option('--json', 'print one JSON value')
    .action(async (path, options) => {
      const warnings = new Set<string>()
      const summary = await summaryOf(path, options, (text) => {
        if (!warnings.has(text)) warnOnConsole(text)
        warnings.add(text)
      })
      console.log(
        options.json ? JSON.stringify({ ...summary, warnings: [...warnings] }, null, 2) : describe(summary).join('\n'),
      )
    })
}

async function summaryOf(path: string, options: InspectOptions, warn: Warn): Promise<Summary> {
  const { as, at } = options
  const reader = new OptionReader(options, warn)
  const summary = (await isMapFile(path))
    ? await reader.read([], (_, reading) => inspectMap(path, reading))
    : (await isLogFile(path))
      ? summariseLog(path, warn)
      : await reader.read(await loadInput(path), (files, reading) => inspect(files, { ...reading, as, at }))
  reader.warnOfUnneeded()
  if (as && summary.kind !== as) warn(noEffect('as', `the file is a ${summary.kind}`))
  if (at && summary.kind !== 'terrain') warn(noEffect('at', 'the file holds no terrain'))
  return summary
}

async function inspectMap(path: string, options: ReadOptions): Promise<MapSummary> {
  const map = await openMap(path, options).catch((error: unknown) => Promise.reject(blame(path, error)))
  try {
    map.warnings.forEach(forFile(path, options).warn)
    return { kind: 'map', format: map.format, tiles: await map.countTiles?.(), ...map.coverage }
  } finally {
    await map.close()
  }
}
