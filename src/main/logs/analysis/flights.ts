import { minBy, pairs } from '@shared/collections'
import type { LocalFrame } from '@shared/geo/local-frame'
import { distance, type Point } from '@shared/geo/point'
import type { Journey } from '../journey/journey'
import { gapAt, latestOf, valueAt } from '../journey/series'
import { activityOf } from '../../vehicle/state/modes'

export const STEP_S = 1
/** An armed aircraft that climbs less has not flown. */
const LEAST_CLIMB_M = 3
const OFF_THE_GROUND_M = 1
/** Of the time spent armed on the ground, so much belongs to the take-off or the landing. */
const SPOOLING_S = 15
const LONGEST_GAP_S = 10
const LONGEST_FLIGHT_S = 24 * 3600
/** Within this of the place of take-off or landing, it is over it. */
const OVERHEAD_M = 3
const LEVEL_M = 0.5

/** One step of a flight: where it began, and the means over it. */
export interface Step extends Point {
  timeS: number
  altM: number
  velocity: Point
  climbMps: number
  /** NaN with no current sensor. */
  powerW: number
  form: 'rotors' | 'transition' | 'wing'
  isInMission: boolean
  /** False where the log is silent. */
  isKnown: boolean
}

/** From arming to disarming. The marks are indices of steps. */
export interface Flight {
  aircraft: Journey
  startS: number
  endS: number
  steps: Step[]
  /** The top of the first climb, the arrival over the landing place, and the start of the last descent. */
  marks: { top: number; overhead: number; descent: number }
}

export function flightsOf(journey: Journey, frame: LocalFrame): Flight[] {
  const { armed, positions } = journey
  if (positions.count < 2) return []
  const [firstS, lastS] = [positions.timesS[0], positions.timesS[positions.count - 1]]
  const edges =
    armed.length > 0
      ? [...armed, { timeS: lastS, value: false }]
      : [firstS, lastS].map((timeS) => ({ timeS, value: true }))
  return pairs(edges).flatMap(([from, to]) => {
    const [startS, endS] = [Math.max(firstS, from.timeS), Math.min(lastS, to.timeS)]
    if (!from.value || endS <= startS || endS - startS > LONGEST_FLIGHT_S) return []
    return flightOf(journey, stepsOf(journey, frame, startS, endS)) ?? []
  })
}

export function speedOf({ velocity }: Step): number {
  return Math.hypot(velocity.x, velocity.y)
}

function stepsOf(journey: Journey, frame: LocalFrame, startS: number, endS: number): Step[] {
  const { positions, channels, vtolStates, modes } = journey
  const places = Array.from({ length: Math.round((endS - startS) / STEP_S) + 1 }, (_, index) => {
    const timeS = startS + index * STEP_S
    const position = positions.at(timeS) ?? positions.row(0)
    const { x, y } = frame.toLocal(position)
    return { x, y, altM: position.altM, timeS }
  })
  // The charger may start a moment before the log shows the disarming.
  const drawnW = (timeS: number): number => (channels.powerW ? Math.max(0, valueAt(channels.powerW, timeS)) : NaN)
  return pairs(places).map(([{ x, y, altM, timeS }, to]): Step => {
    const middleS = timeS + STEP_S / 2
    const state = latestOf(vtolStates, middleS)?.value ?? 'multirotor'
    return {
      x,
      y,
      altM,
      timeS,
      velocity: { x: (to.x - x) / STEP_S, y: (to.y - y) / STEP_S },
      climbMps: (to.altM - altM) / STEP_S,
      powerW: (drawnW(timeS + STEP_S / 4) + drawnW(to.timeS - STEP_S / 4)) / 2,
      form: state === 'multirotor' ? 'rotors' : state === 'fixedWing' ? 'wing' : 'transition',
      isInMission: activityOf(latestOf(modes, middleS)?.value ?? '') === 'mission',
      isKnown: gapAt(positions.timesS, middleS) <= LONGEST_GAP_S,
    }
  })
}

function flightOf(aircraft: Journey, armed: Step[]): Flight | undefined {
  const highest = minBy(armed, ({ altM }) => -altM)
  if (!highest || highest.altM < armed[0].altM + LEAST_CLIMB_M) return undefined
  const [first, last] = [armed[0], armed[armed.length - 1]]
  const isOff = (ground: Step) => (step: Step) =>
    Math.abs(step.altM - ground.altM) > OFF_THE_GROUND_M || distance(step, ground) > OVERHEAD_M
  const spooling = SPOOLING_S / STEP_S
  const steps = armed.slice(
    Math.max(0, armed.findIndex(isOff(first)) - spooling),
    lastIndexOf(armed, isOff(last)) + 2 + spooling,
  )

  const leaves = steps.findIndex((step) => distance(step, first) > OVERHEAD_M)
  const arrives = lastIndexOf(steps, (step) => distance(step, last) > OVERHEAD_M) + 1
  const [topM, overheadM] = [leaves < 0 ? highest : steps[leaves], arrives === 0 ? highest : steps[arrives - 1]].map(
    ({ altM }) => altM - LEVEL_M,
  )
  const top = Math.max(
    0,
    steps.findIndex(({ altM }) => altM >= topM),
  )
  const descent = Math.max(
    top,
    lastIndexOf(steps, ({ altM }) => altM >= overheadM),
  )
  return {
    aircraft,
    startS: steps[0].timeS,
    endS: steps[steps.length - 1].timeS + STEP_S,
    steps,
    marks: { top, overhead: Math.min(descent, Math.max(top, arrives)), descent },
  }
}

function lastIndexOf(steps: Step[], matches: (step: Step) => boolean): number {
  let index = steps.length - 1
  while (index >= 0 && !matches(steps[index])) index--
  return index
}
