import { InvalidArgumentError, type Command } from '@commander-js/extra-typings'
import type { Fault } from '../simulator/faults'
import { numberIn, type OptionsOf } from './options'

type Period = Pick<Fault, 'afterS' | 'forS'>

type FaultOptions = OptionsOf<typeof addFaultOptions>

export function addFaultOptions(command: Command) {
  return command
    .optionsGroup('Faults (a period is START or START,LENGTH in simulated seconds, and may be repeated):')
    .option('--loss <share>', 'lose this share of the frames each way, from 0 to 1', numberIn(0, 1))
    .option('--delay <ms>', 'delay every frame each way', numberIn(0, 60_000))
    .option('--drain <factor>', "drain the UAV's battery this many times as fast", numberIn(0.1, 100))
    .option('--no-rc', 'leave the UAV without a radio-control receiver')
    .option('--link-cut <period>', 'cut every link', addPeriod)
    .option('--gps-loss <period>', "take away the UAV's GPS", addPeriod)
    .option('--stall <period>', 'stall the UGVs', addPeriod)
    .option('--refuse-arming <period>', "fail the UAV's arming checks", addPeriod)
}

export function faultsOf({ loss, delay, drain, rc, linkCut, gpsLoss, stall, refuseArming }: FaultOptions): Fault[] {
  const during = (periods: Period[] = [], fault: Fault): Fault[] => periods.map((period) => ({ ...fault, ...period }))
  return [
    { loss, delayMs: delay },
    { vehicle: 'uav', drainFactor: drain, rcLost: !rc },
    ...during(linkCut, { linkCut: true }),
    ...during(gpsLoss, { vehicle: 'uav', gpsLost: true }),
    ...during(stall, { vehicle: 'ugv', stalled: true }),
    ...during(refuseArming, { vehicle: 'uav', armingRefused: true }),
  ]
}

function addPeriod(text: string, earlier: Period[] = []): Period[] {
  const [afterS, forS, ...rest] = text.split(',').map(numberIn(0, 1e6))
  if (rest.length > 0) throw new InvalidArgumentError('Give a start, or a start and a length, as in 120,30.')
  return [...earlier, { afterS, forS }]
}
