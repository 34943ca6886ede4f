import { Option, type Command } from 'commander'
import { blame, loadInput } from '../formats/input'
import { describe } from '../formats/inspect/describe'
import { inspect, type InspectOptions } from '../formats/inspect/inspect'
import type { MapSummary } from '../formats/inspect/summary'
import { forFile, warnOnConsole } from '../formats/read-options'
import { isLogFile } from '../logs/read/read-log'
import { summariseLog } from '../logs/summary'
import { isMapFile, openMap } from '../maps/files/open'
import { parsePlace } from './options'
import { addReadOptions } from './read-options'

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('say what a file of fields, roads, terrain, a map, a mission, a project or a log holds')
    .argument('<file>', 'a file or a folder')
    .addOption(
      new Option('--as <kind>', 'for a file that could hold more than one').choices(['fields', 'roads', 'zones']),
    )
    .option('--at <lat,lon>', 'give the height of the terrain at this place', parsePlace)
  addReadOptions(command)
    .option('--json', 'print one JSON value')
    .action(async (path: string, options: InspectOptions & { json?: boolean }) => {
      const warnings = new Set<string>()
      const warn = (text: string): void => {
        if (!warnings.has(text)) warnOnConsole(text)
        warnings.add(text)
      }
      const summary = (await isMapFile(path))
        ? await inspectMap(path, { ...options, warn })
        : (await isLogFile(path))
          ? summariseLog(path, warn)
          : await inspect(await loadInput(path), { ...options, warn })
      console.log(
        options.json ? JSON.stringify({ ...summary, warnings: [...warnings] }, null, 2) : describe(summary).join('\n'),
      )
    })
}

async function inspectMap(path: string, options: InspectOptions): Promise<MapSummary> {
  const map = await openMap(path, options).catch((error: unknown) => Promise.reject(blame(path, error)))
  try {
    map.warnings.forEach(forFile(path, options).warn)
    return { kind: 'map', format: map.format, tiles: await map.countTiles?.(), ...map.coverage }
  } finally {
    await map.close()
  }
}
