import { InvalidArgumentError, type Command } from '@commander-js/extra-typings'
import type { Fault } from '../simulator/faults'
import { numberIn, type OptionsOf } from './options'

type Period = Pick<Fault, 'afterS' | 'forS'>

type FaultOptions = OptionsOf<typeof addFaultOptions>

/** The faults of the UAV that `--fault` names. */
const NAMED_FAULTS = new Map<string, Fault>([
  ['rc-loss', { rcLost: true }],
  ['power-off', { poweredOff: true }],
  ['plain-battery', { plainBattery: true }],
  ['gauge-unknown', { gaugeUnknown: true }],
  ['hot-swap', { hotSwap: true }],
  ['camera-silent', { cameraSilent: true }],
  ['camera-failed', { cameraFailed: true }],
  ['slip-off', { slipsOff: true }],
  ['estimator-frozen', { estimatorFrozen: true }],
])
const FAULT_NAMES = [...NAMED_FAULTS.keys(), 'charge=SHARE'].join(', ')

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
    .option('--fault <name[@period]>', `give the UAV one of: ${FAULT_NAMES}`, addNamedFault)
}

export function faultsOf(options: FaultOptions): Fault[] {
  const { loss, delay, drain, rc, linkCut, gpsLoss, stall, refuseArming, fault: named = [] } = options
  const during = (periods: Period[] = [], fault: Fault): Fault[] => periods.map((period) => ({ ...fault, ...period }))
  return [
    { loss, delayMs: delay },
    { vehicle: 'uav', drainFactor: drain, rcLost: !rc },
    ...during(linkCut, { linkCut: true }),
    ...during(gpsLoss, { vehicle: 'uav', gpsLost: true }),
    ...during(stall, { vehicle: 'ugv', stalled: true }),
    ...during(refuseArming, { vehicle: 'uav', armingRefused: true }),
    ...named,
  ]
}

export function hasFaults({ rc, ...options }: FaultOptions): boolean {
  const { loss, delay, drain, linkCut, gpsLoss, stall, refuseArming, fault } = options
  return !rc || [loss, delay, drain, linkCut, gpsLoss, stall, refuseArming, fault].some((given) => given !== undefined)
}

function addNamedFault(text: string, earlier: Fault[] = []): Fault[] {
  const [, name, period] = /^([^@]*)(?:@(.*))?$/s.exec(text) ?? []
  const [, charge] = /^charge=(.*)$/.exec(name) ?? []
  const fault = charge === undefined ? NAMED_FAULTS.get(name) : { charge: numberIn(0, 1)(charge) }
  if (!fault) throw new InvalidArgumentError(`Give one of ${FAULT_NAMES}, as in rc-loss@120,30.`)
  return [...earlier, { vehicle: 'uav', ...fault, ...(period !== undefined && parsePeriod(period)) }]
}

function addPeriod(text: string, earlier: Period[] = []): Period[] {
  return [...earlier, parsePeriod(text)]
}

function parsePeriod(text: string): Period {
  const [afterS, forS, ...rest] = text.split(',').map(numberIn(0, 1e6))
  if (rest.length > 0) throw new InvalidArgumentError('Give a start, or a start and a length, as in 120,30.')
  return { afterS, forS }
}
