import { common } from 'node-mavlink'
import type { Answer } from '@shared/fleet'
import type { Order } from '../commands/order'
import type { Upload } from '../missions/transfer'
import type { Firmware } from '../state/modes'
import type { FakeAutopilot } from './fake-autopilot'
import { LABEL, missionFor } from './missions'
import { rig, type Rig } from './rig'

const { MavCmd: Cmd } = common

interface Bench extends Rig {
  order(kind: Order['kind'], details?: object): Promise<Answer>
  /** Changes what the autopilot says of itself, and waits until that has been heard. */
  report(state: Partial<FakeAutopilot>): Promise<void>
  /** The commands that it has had, in short. */
  steps(): string[]
}

/** A vehicle on the ground that holds a verified mission. */
export async function loaded(firmware: Firmware = 'copter', mission: Upload = missionFor(firmware, 4)): Promise<Bench> {
  const bench = await rig(firmware)
  const { clock, vehicle, autopilot } = bench
  await clock.until(vehicle.upload(mission, LABEL))
  autopilot.commands.length = 0
  return {
    ...bench,
    order: (kind, details) => clock.until(vehicle.command({ kind, ...details } as Order)),
    report(state) {
      Object.assign(autopilot, state)
      return clock.advance(1500)
    },
    steps: () =>
      autopilot.commands.map(({ command, _param1, _param2, _param3 }) =>
        command === Cmd.DO_SET_MODE ? `mode ${_param2}.${_param3}` : `${Cmd[command]} ${_param1}`,
      ),
  }
}

export async function underway(firmware: Firmware = 'copter', mission?: Upload): Promise<Bench> {
  const bench = await loaded(firmware, mission)
  await bench.order('start')
  await bench.report({ airborne: firmware !== 'rover', vtolState: common.MavVtolState.FW })
  bench.autopilot.commands.length = 0
  return bench
}
