import { isDeepStrictEqual } from 'node:util'
import { InvalidArgumentError, Option, type Command } from '@commander-js/extra-typings'
import { sumBy } from '@shared/collections'
import type { InputFile } from '../formats/input'
import { AXIS_ORDERS, HEIGHT_UNITS_M, warnOnConsole, type ReadOptions, type Warn } from '../formats/read-options'
import { codePageNamed } from '../formats/text'
import { keysOf, noEffect, numberIn } from './options'

/** What each is for, to say when no file needed it. */
const PURPOSES = {
  crs: 'a file that names no coordinate system',
  encoding: 'text that is not Unicode and names no code page',
  heightUnit: 'terrain that does not state its unit',
  axisOrder: 'a file that leaves the order of its coordinates in doubt',
  zoneRadius: 'zones that are bare points',
  closeLines: 'fields that are given as open lines',
  origin: 'an instance of the level model',
} satisfies Partial<Record<keyof ReadOptions, string>>

/** Larger input is not read a second time, and is taken to need every option. */
const MOST_BYTES_READ_AGAIN = 2 * 2 ** 20

/** The ways out for an ambiguous file. They parse to the keys of `ReadOptions`. */
export function addReadOptions(command: Command) {
  return command
    .option('--crs <system>', 'the coordinate system of a file that names none, such as EPSG:25833')
    .option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1251', parseCodePage)
    .addOption(
      new Option('--height-unit <unit>', 'the unit of a terrain file that does not say').choices(
        keysOf(HEIGHT_UNITS_M),
      ),
    )
    .addOption(
      new Option('--axis-order <order>', 'which coordinate comes first, in a file that does not say').choices(
        AXIS_ORDERS,
      ),
    )
    .option('--zone-radius <m>', 'the radius of zones that are given as bare points', numberIn(0.1, 100_000))
    .option('--close-lines', 'join the ends of open lines, to make fields of them')
}

function parseCodePage(label: string): string {
  const name = codePageNamed(label)
  if (!name)
    throw new InvalidArgumentError('Give a legacy code page, such as windows-1250 or shift_jis. Unicode is detected.')
  return name
}

/** Reads files with the read options, and learns which of them matter by reading again without each. */
export class OptionReader {
  private readonly unneeded: Set<keyof typeof PURPOSES>

  constructor(
    private readonly options: ReadOptions,
    private readonly warn: Warn = warnOnConsole,
  ) {
    this.unneeded = new Set(keysOf(PURPOSES).filter((key) => options[key] !== undefined))
  }

  async read<T>(files: InputFile[], read: (files: InputFile[], options: ReadOptions) => Promise<T>): Promise<T> {
    const outcomeWith = async (change: ReadOptions, warn?: Warn): Promise<{ result: T; warnings: string[] }> => {
      const warnings: string[] = []
      const hear: Warn = (text) => {
        warnings.push(text)
        warn?.(text)
      }
      return { result: await read(files, { ...this.options, ...change, warn: hear }), warnings }
    }
    const outcome = await outcomeWith({}, this.warn)
    if (sumBy(files, ({ bytes }) => bytes.length) > MOST_BYTES_READ_AGAIN) this.unneeded.clear()
    for (const key of this.unneeded) {
      const without = await outcomeWith({ [key]: undefined }).catch(() => undefined)
      if (!isDeepStrictEqual(without, outcome)) this.unneeded.delete(key)
    }
    return outcome.result
  }

  /** Once every file has been read. */
  warnOfUnneeded(): void {
    for (const key of this.unneeded) this.warn(noEffect(key, `it is for ${PURPOSES[key]}`))
  }
}
