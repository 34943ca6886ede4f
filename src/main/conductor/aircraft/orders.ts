import type { ConductOrder } from '@shared/conduct'
import { InputError } from '@shared/errors'
import type { AircraftIntent } from '../intents'
import type { AircraftMemory, Situation } from '../situation'
import { release } from './control-authority'

/** What an order of the operator's asks for. */
export function intentOf(order: Exclude<ConductOrder, { kind: 'answer' }>, situation: Situation): AircraftIntent {
  const { phase, isInAir } = situation.aircraft
  if (order.kind === 'autoLaunch') return { memory: { autoLaunch: order.on } }
  if (phase === 'preflight' || phase === 'finished') throw new InputError('No survey is being conducted.')
  switch (order.kind) {
    case 'pause':
      return pause(situation, {})
    case 'continue':
      return {
        ...takeBack(situation, 'conducting', { mustRejoin: isInAir }),
        task: 'free-ugvs',
        problem: null,
        // What was proposed round a stuck UGV is out of date once the operator has freed it.
        event: phase === 'approval' ? 'planLeft' : undefined,
      }
    case 'abort':
      return abort(situation)
    case 'takeOver':
      return release({ code: 'taken-over' })
    case 'batteryFull':
      if (isInAir) throw new InputError('The aircraft is flying.')
      return { task: 'declare-full' }
  }
}

function pause(situation: Situation, memory: Partial<AircraftMemory>): AircraftIntent {
  return { ...takeBack(situation, 'paused', { ...memory, hasSeenPause: false }), task: 'interrupt', problem: null }
}

function abort(situation: Situation): AircraftIntent {
  const { phase, isInAir, telemetry } = situation.aircraft
  if (!isInAir || telemetry.airborne === false) return pause(situation, { autoLaunch: false })
  const intent = takeBack(situation, 'conducting', { autoLaunch: false, mustRejoin: false })
  const isComingDown = phase !== 'takeoff' && phase !== 'surveying' && situation.control === 'conducting'
  return isComingDown ? intent : { ...intent, event: 'brokenOff', problem: { code: 'aborted' } }
}

function takeBack(
  { control: before, aircraft: { telemetry } }: Situation,
  control: 'conducting' | 'paused',
  memory: Partial<AircraftMemory>,
): AircraftIntent {
  if (before !== 'released') return { survey: { control }, memory }
  const handedBackIn = telemetry.activity === 'mission' ? null : telemetry.mode
  return { survey: { control }, memory: { ...memory, handedBackIn }, problem: null }
}
