import { deckUnder } from '../coordinator/decks'
import { stall, type AircraftIntent, type Question } from '../intents'
import { carrierOf, workDone, type Situation } from '../situation'

export function replanning(situation: Situation): AircraftIntent | undefined {
  const { ugvs, aircraft } = situation
  if (ugvs.some(({ isSeen, isParked }) => isSeen && !isParked) || !carrierOf(situation).isSeen) return undefined
  if (workDone(situation).gaps(0).length === 0) return { event: 'allSurveyed' }
  const carrier = deckUnder(situation, carrierOf(situation))
  if (!carrier) return stall(situation, { code: 'on-ground', at: aircraft.telemetry.position })
  return aircraft.battery.charge === null ? undefined : { record: { carrier: carrier.index }, task: 'replan' }
}

export function planQuestions({ proposal: revision }: Situation): Question[] {
  if (!revision) return []
  const yes: AircraftIntent = {
    event: 'approved',
    problem: null,
    survey: { revision, drivesDone: [] },
    record: { sortie: 0, drain: 1 },
  }
  return [{ id: `plan ${revision.number} ${revision.plan.durationS}`, kind: 'plan', yes }]
}
