import type { Command } from 'commander'
import writeFileAtomic from 'write-file-atomic'
import { InputError, messageOf } from '@shared/errors'
import { extensionOf } from '../formats/input'
import { qgcPlanText } from '../formats/missions/qgc-plan-writer'
import { wplText } from '../formats/missions/wpl'
import { ADDRESS_FORMS } from '../link/address'
import { addTransferOptions, withVehicle, type TransferOptions } from './transfer/with-vehicle'

interface DownloadOptions extends TransferOptions {
  from: string
  out: string
}

export function addDownloadCommand(program: Command): void {
  const command = program
    .command('download')
    .description("save a vehicle's mission, fence and rally points")
    .requiredOption('--from <link>', ADDRESS_FORMS)
    .requiredOption('--out <file>', 'a .plan holds all three; any other name gets the mission as QGC WPL 110')
  addTransferOptions(command).action(download)
}

function download(options: DownloadOptions): Promise<void> {
  const { from, out, json } = options
  return withVehicle(from, options, async ({ transfers, contact: { systemId } }) => {
    const mission = await transfers.download()
    const isPlan = extensionOf(out) === '.plan'
    await writeFileAtomic(out, isPlan ? qgcPlanText(mission) : wplText(mission)).catch(
      (error: NodeJS.ErrnoException) => {
        const cause = error.code === 'ENOENT' ? 'there is no such folder.' : messageOf(error)
        throw new InputError(`${out} cannot be written: ${cause}`)
      },
    )
    const counts = { items: mission.items.length, fence: mission.fence.length, rally: mission.rally.length }
    if (!isPlan && counts.fence + counts.rally > 0) {
      console.error('The vehicle also holds a fence or rally points. Only a .plan file can keep them.')
    }
    console.log(json ? JSON.stringify({ systemId, ...counts }, null, 2) : `Saved ${counts.items} items to ${out}.`)
  })
}
