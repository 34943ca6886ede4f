import type { Command } from '@commander-js/extra-typings'
import { InputError } from '@shared/errors'
import { loadInput } from '../formats/input'
import { readMission } from '../formats/missions/mission-file'
import { ADDRESS_FORMS } from '../link/address'
import type { Upload } from '../vehicle/missions/transfer'
import { including, type OptionsOf } from './options'
import { addTransferOptions, withVehicle } from './transfer/with-vehicle'

type UploadOptions = OptionsOf<typeof declareCommand>

export function addUploadCommand(program: Command): void {
  declareCommand(program).action(upload)
}

function declareCommand(program: Command) {
  const command = program
    .command('upload')
    .description('send a mission to a vehicle, read it back and compare')
    .argument('<mission>', 'a .plan or QGC WPL 110 file')
    .requiredOption('--to <link>', ADDRESS_FORMS)
    .option('--mission-only', "leave out the file's fence and rally points")
    .option('--any-autopilot', 'send it even if the file was made for the other autopilot')
  return including(command, addTransferOptions)
}

async function upload(path: string, options: UploadOptions): Promise<void> {
  const [file, ...others] = await loadInput(path)
  if (others.length > 0) throw new InputError(`${path} holds several files. Name one mission.`)
  const mission: Upload = {
    ...readMission(file),
    ...(options.missionOnly && { fence: [], rally: [] }),
    ...(options.anyAutopilot && { autopilot: undefined }),
  }
  const counts = { items: mission.items.length, fence: mission.fence.length, rally: mission.rally.length }
  if (counts.items + counts.fence + counts.rally === 0) throw new InputError(`${file.name} holds nothing to upload.`)

  await withVehicle(options.to, options, async (vehicle) => {
    const { outcome, text } = await vehicle.upload(mission, { name: file.name, planId: null, index: null })
    if (outcome !== 'accepted') {
      const isForOther = mission.autopilot !== undefined && mission.autopilot !== vehicle.state.autopilot
      const hint = isForOther ? ' If it suits both, add --any-autopilot.' : ''
      const warning = outcome === 'blocked' ? hint : ' The vehicle now holds an unknown mission: do not launch it.'
      throw new Error(text + warning)
    }
    if (counts.fence === 0) console.error('No fence was sent, so the vehicle keeps any that it had.')
    if (counts.rally === 0) console.error('No rally points were sent, so the vehicle keeps any that it had.')
    const { systemId } = vehicle.contact
    console.log(options.json ? JSON.stringify({ verified: true, systemId, ...counts }, null, 2) : text)
  })
}
