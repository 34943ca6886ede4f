import { deckUnder } from '../coordinator/decks'
import type { AircraftIntent } from '../intents'
import { isAt } from '../places'
import { deckOf, type Situation } from '../situation'

/** A gauge in whole percents may not show that it has touched the failsafe's level. */
const GAUGE_STEP = 0.01

/** However the flight ended, what comes next follows from where the aircraft is and what was flown. */
export function afterDisarming(situation: Situation, wasLaunching: boolean): AircraftIntent {
  const { isRecalled } = situation.aircraft
  if (wasLaunching && !isRecalled) return { event: 'disarmed' }
  const intent = afterTouchdown(situation)
  if (!isRecalled) return intent
  const survey = { ...intent.survey, control: 'conducting' } as const
  return { ...intent, event: 'foundLanded', survey, memory: { isRecalled: false } }
}

function afterTouchdown(situation: Situation): AircraftIntent {
  const { aircraft, ugvs, levels, plan, drivesDone } = situation
  const { sortie, sortieFlight, hasPassesLeft, battery } = aircraft
  const planned = ugvs[sortieFlight.ugv ?? 0]
  const deck = deckOf(situation)
  const carrier = deck && deckUnder(situation, deck)
  const record = {
    diversion: null,
    mark: null,
    drain: aircraft.drain,
    carrier: carrier?.index ?? aircraft.carrier,
    isBatteryLatched: battery.gauge !== null && battery.gauge <= levels.failsafe + GAUGE_STEP,
  }
  const isAsPlanned = carrier === planned && isAt(planned.position, sortieFlight.touchdown) && !hasPassesLeft
  if (!isAsPlanned) return { event: 'landedOffPlan', record }
  const met = plan.drives.flatMap((drive, index) => (drive.sortie <= sortie ? index : []))
  return {
    event: 'landedAsPlanned',
    record: { ...record, sortie: sortie + 1 },
    survey: { drivesDone: [...new Set([...drivesDone, ...met])] },
  }
}
