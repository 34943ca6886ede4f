import { InvalidArgumentError, Option, type Command } from 'commander'
import type { LatLon } from '@shared/geo/earth'
import { loadInput } from '../formats/input'
import { describe } from '../formats/inspect/describe'
import { inspect, type InspectOptions } from '../formats/inspect/inspect'
import { warnOnConsole } from '../formats/read-options'
import { numberIn } from './options'
import { addReadOptions } from './read-options'

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('say what a file of fields, roads, terrain, a mission or a project holds')
    .argument('<file>', 'a file or a folder')
    .addOption(new Option('--as <kind>', 'for a file that could hold either').choices(['fields', 'roads']))
    .option('--at <lat,lon>', 'give the height of the terrain at this place', parsePlace)
  addReadOptions(command)
    .option('--json', 'print one JSON value')
    .action(async (path: string, options: InspectOptions & { json?: boolean }) => {
      const warnings = new Set<string>()
      const summary = await inspect(await loadInput(path), { ...options, warn: (text) => warnings.add(text) })
      for (const text of warnings) warnOnConsole(text)
      console.log(
        options.json ? JSON.stringify({ ...summary, warnings: [...warnings] }, null, 2) : describe(summary).join('\n'),
      )
    })
}

function parsePlace(text: string): LatLon {
  const parts = text.split(',')
  if (parts.length !== 2) throw new InvalidArgumentError('Give a latitude and a longitude, as in 50.84,8.68.')
  return { lat: numberIn(-90, 90)(parts[0]), lon: numberIn(-180, 180)(parts[1]) }
}
