import { InvalidArgumentError, Option, type Command } from 'commander'
import { AXIS_ORDERS, HEIGHT_UNITS_M } from '../formats/read-options'
import { codePageNamed } from '../formats/text'
import { numberIn } from './options'

/** The ways out for an ambiguous file. They parse to the keys of `ReadOptions`. */
export function addReadOptions(command: Command): Command {
  return command
    .option('--crs <system>', 'the coordinate system of a file that names none, such as EPSG:25833')
    .option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1251', parseCodePage)
    .addOption(
      new Option('--height-unit <unit>', 'the unit of a terrain file that does not say').choices(
        Object.keys(HEIGHT_UNITS_M),
      ),
    )
    .addOption(
      new Option('--axis-order <order>', 'which coordinate comes first, in a file that does not say').choices(
        AXIS_ORDERS,
      ),
    )
    .option('--zone-radius <m>', 'the radius of zones that are given as bare points', numberIn(0.1, 100_000))
}

function parseCodePage(label: string): string {
  const name = codePageNamed(label)
  if (!name)
    throw new InvalidArgumentError('Give a legacy code page, such as windows-1250 or shift_jis. Unicode is detected.')
  return name
}
