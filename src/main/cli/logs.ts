import type { Command } from '@commander-js/extra-typings'
import { InputError } from '@shared/errors'
import { ADDRESS_FORMS } from '../link/address'
import { writeWhole } from '../storage/write-file'
import { including, integerIn, type OptionsOf } from './options'
import { addTransferOptions, withVehicle } from './transfer/with-vehicle'

type LogsOptions = OptionsOf<typeof declareCommand>

export function addLogsCommand(program: Command): void {
  declareCommand(program).action(logs)
}

function declareCommand(program: Command) {
  const command = program
    .command('logs')
    .description("list a vehicle's onboard logs, or download one")
    .requiredOption('--from <link>', ADDRESS_FORMS)
    .option('--out <file>', 'download to this file')
    .option('--id <n>', 'which log (default: the latest)', integerIn(0, 0xffff))
  return including(command, addTransferOptions)
}

function logs(options: LogsOptions): Promise<void> {
  const { from, id, out, json } = options
  if (id !== undefined && out === undefined) throw new InputError('Give --out, the file to download it to.')
  return withVehicle(from, options, async ({ transfers, contact: { systemId } }) => {
    if (out === undefined) {
      const logs = await transfers.listLogs()
      const lines = logs.map(
        (log) =>
          `${log.id}\t${log.unixMs === null ? 'no date' : new Date(log.unixMs).toISOString()}\t${log.bytes} bytes`,
      )
      return console.log(json ? JSON.stringify({ systemId, logs }, null, 2) : lines.join('\n') || 'It holds no logs.')
    }
    const { log, content } = await transfers.downloadLog(id)
    await writeWhole(out, content)
    const saved = { systemId, id: log.id, bytes: content.length, listedBytes: log.bytes }
    console.log(json ? JSON.stringify(saved, null, 2) : `Saved ${saved.bytes} of ${log.bytes} bytes to ${out}.`)
  })
}
