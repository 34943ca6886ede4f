import { Option, type Command } from 'commander'
import { AXIS_ORDERS, HEIGHT_UNITS_M } from '../formats/read-options'

/** The ways out for a file whose coordinates are ambiguous. They parse to the keys of `ReadOptions`. */
export function addReadOptions(command: Command): Command {
  return command
    .option('--crs <system>', 'the coordinate system of a file that names none, such as EPSG:25833')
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
}
