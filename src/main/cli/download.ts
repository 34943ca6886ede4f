import type { Command } from '@commander-js/extra-typings'
import { extensionOf } from '../formats/input'
import { qgcPlanText } from '../formats/missions/qgc-plan-writer'
import { wplText } from '../formats/missions/wpl'
import { ADDRESS_FORMS } from '../link/address'
import { writeWhole } from '../storage/write-file'
import { including, type OptionsOf } from './options'
import { addTransferOptions, withVehicle } from './transfer/with-vehicle'

type DownloadOptions = OptionsOf<typeof declareCommand>

export function addDownloadCommand(program: Command): void {
  declareCommand(program).action(download)
}

function declareCommand(program: Command) {
  const command = program
    .command('download')
    .description("save a vehicle's mission, fence and rally points")
    .requiredOption('--from <link>', ADDRESS_FORMS)
    .requiredOption('--out <file>', 'a .plan holds all three; any other name gets the mission as QGC WPL 110')
  return including(command, addTransferOptions)
}

function download(options: DownloadOptions): Promise<void> {
  const { from, out, json } = options
  return withVehicle(from, options, async ({ transfers, contact: { systemId } }) => {
    const mission = await transfers.download()
    const isPlan = extensionOf(out) === '.plan'
    await writeWhole(out, isPlan ? qgcPlanText(mission) : wplText(mission))
    const counts = { items: mission.items.length, fence: mission.fence.length, rally: mission.rally.length }
    if (!isPlan && counts.fence + counts.rally > 0) {
      console.error('The vehicle also holds a fence or rally points. Only a .plan file can keep them.')
    }
    console.log(json ? JSON.stringify({ systemId, ...counts }, null, 2) : `Saved ${counts.items} items to ${out}.`)
  })
}
