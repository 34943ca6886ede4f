import { hasFix } from '../../vehicle/state/readings'
import { takeoffObstacle } from '../coordinator/decks'
import { outlookOf } from '../coordinator/outlook'
import type { AircraftIntent, Question } from '../intents'
import { isAtTheStart, isPassed, preflightChecks } from '../preflight'
import type { LaunchObstacle } from '../problems'
import type { Reply } from '../request-slot'
import { deckOf, type Situation } from '../situation'
import { isShort } from './charging'
import { holdsSortie } from './stop'

const LONGEST_ID = 200
/** An estimator settles within this. Any other objection is named only when arming is tried. */
const PREARM_WAIT_S = 60
const START: AircraftIntent = { request: { kind: 'start' }, after: giveUpIfRefused }

export function beginQuestions(situation: Situation): Question[] {
  if (situation.setup.isBusy) return []
  const yes: AircraftIntent = { event: isAtTheStart(situation) ? 'begun' : 'planLeft', task: 'begin', problem: null }
  const mayBegin = preflightChecks(situation).every(isPassed)
  return [...parameterQuestions(situation), ...(mayBegin ? [{ id: 'begin', kind: 'begin', yes } as const] : [])]
}

export function ready(situation: Situation): AircraftIntent | undefined {
  const { autoLaunch, isCameraSilent } = situation.aircraft
  if (autoLaunch && isCameraSilent) return { memory: { autoLaunch: false } }
  if (!holdsSortie(situation)) return { event: 'missionLost' }
  if (isShort(situation)) return { event: 'chargeLost' }
  const deck = deckOf(situation)
  if (deck && outlookOf(situation).ugvInS === null) {
    return { event: 'planLeft', problem: { code: 'ugv-trouble', ugv: deck.index } }
  }
  const obstacle = launchObstacle(situation)
  if (obstacle?.code === 'off-start') return { event: 'planLeft', problem: { code: 'off-start' } }
  return autoLaunch && !obstacle ? launch(situation) : undefined
}

export function launchQuestions(situation: Situation): Question[] {
  const { autoLaunch, sortie, launches } = situation.aircraft
  const obstacle = launchObstacle(situation)
  // A new plan may need more of the parameters than the preflight asked for.
  if (obstacle?.code === 'setup') return situation.setup.isBusy ? [] : parameterQuestions(situation)
  if (autoLaunch || obstacle) return []
  return [{ id: `launch ${situation.revision.number} ${sortie} ${launches}`, kind: 'launch', yes: launch(situation) }]
}

export function takeoff({ aircraft: { flight, telemetry } }: Situation): AircraftIntent | undefined {
  // The height shows that the item is not left from the last mission.
  const hasClimbed = flight.item > 0 && (telemetry.heightM ?? 0) > flight.route[1].heightM / 2
  return hasClimbed ? { event: 'climbed' } : undefined
}

export function launchObstacle(situation: Situation): LaunchObstacle | null {
  const { vehicle, isSeen, isBusy, telemetry, battery, readyS } = situation.aircraft
  if (!vehicle || !isSeen) return { code: 'unheard' }
  if (!hasFix(telemetry)) return { code: 'no-fix' }
  if (!vehicle.state.knowsPosition) return { code: 'no-estimate' }
  const ofUgvs = takeoffObstacle(situation)
  if (ofUgvs) return ofUgvs
  if (telemetry.armed) return { code: 'armed' }
  if (battery.charge === null) return { code: 'no-gauge' }
  if (situation.setup.isBusy || !situation.setup.checks.every(isPassed)) return { code: 'setup' }
  if (vehicle.state.isArmable === false && situation.timeS - readyS < PREARM_WAIT_S) return { code: 'prearm' }
  const cause = vehicle.blockerOf({ kind: 'start' })
  if (cause !== null) return { code: 'blocked', cause }
  return isBusy ? { code: 'busy' } : null
}

/** An approval is good for one attempt. The journal has it before the vehicle does, so no restart can repeat it. */
function launch(situation: Situation): AircraftIntent {
  const { launches, battery } = situation.aircraft
  const { unproven } = battery
  return {
    event: 'launched',
    problem: null,
    record: { mark: null, gaugeError: battery.gaugeError },
    memory: { launches: launches + 1, isKnownAboard: false, wasRestarted: false },
    ...(unproven && isShort(situation, unproven.least) ? startIfIdleShows(unproven.leastIdleV) : START),
  }
}

/** A charger stops when the aircraft is armed, and no longer lifts the voltage. */
function startIfIdleShows(leastV: number): AircraftIntent {
  return {
    request: { kind: 'idle' },
    after(reply, { aircraft, control }) {
      if (reply.outcome !== 'accepted' || control !== 'conducting') return giveUpIfRefused(reply)
      const hasFallen = (aircraft.telemetry.battery.voltageV ?? leastV) < leastV
      return hasFallen ? { task: 'distrust-gauge', problem: { code: 'voltage-fell' } } : START
    },
  }
}

function giveUpIfRefused({ outcome, text }: Reply): AircraftIntent | undefined {
  return outcome === 'accepted'
    ? undefined
    : { problem: { code: 'refused', cause: text }, memory: { autoLaunch: false } }
}

function parameterQuestions({ setup: { changes } }: Situation): Question[] {
  if (changes.length === 0) return []
  const id = `parameters ${changes.map(({ name, to }) => `${name}=${to}`).join()}`.slice(0, LONGEST_ID)
  return [{ id, kind: 'parameters', yes: { task: 'set-parameters' } }]
}
