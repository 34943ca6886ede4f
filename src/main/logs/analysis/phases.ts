import { pairs, sumBy } from '@shared/collections'
import { headingOf, turnBetween } from '@shared/geo/point'
import { simplify } from '@shared/geo/simplify'
import { runsOf } from './estimate'
import { speedOf, STEP_S, type Flight, type Step } from './flights'

/** A path strays this far from its line without turning. */
const STRAIGHT_M = 3
const HOLD = { climbMps: 0.2, aboveM: 5 }

/** A flight, cut into the parts that a profile prices separately. */
export interface Phases {
  takeoff: Step[]
  /** Unbroken stretches of cruising in one mode. */
  onRotors: Step[][]
  onWing: Step[][]
  /** Each with the run that the profile allows for it. */
  transitions: Step[][]
  wait: Step[]
  landing: Step[]
}

export function phasesOf({ steps, marks }: Flight, transitionM: number): Phases {
  const cruise = steps.slice(marks.top, marks.overhead)
  const transitions: Step[][] = []
  const isChanging = new Set<Step>()
  let form: Step['form'] = 'rotors'
  for (let index = 0; index < cruise.length; index++) {
    if (cruise[index].form === form) continue
    const run: Step[] = []
    for (let runM = 0; index < cruise.length && (runM < transitionM || cruise[index].form === 'transition'); index++) {
      run.push(cruise[index])
      runM += speedOf(cruise[index]) * STEP_S
    }
    const after: Step['form'] = cruise[index]?.form ?? 'rotors'
    // A wing that the rotors only assisted for a moment has not changed mode.
    if (after !== form) transitions.push(run)
    for (const step of after === form ? [] : run) isChanging.add(step)
    form = after
  }
  // A QuadPlane waits out its planned descent above the deck, which is no part of what a landing takes.
  const descent = steps.slice(marks.descent)
  const deckM = steps[steps.length - 1].altM
  const isHolding = ({ climbMps, altM }: Step): boolean =>
    Math.abs(climbMps) < HOLD.climbMps && altM > deckM + HOLD.aboveM
  return {
    takeoff: steps.slice(0, marks.top),
    onRotors: runsOf(cruise, (step) => step.form === 'rotors' && !isChanging.has(step)),
    onWing: runsOf(cruise, (step) => step.form !== 'rotors' && !isChanging.has(step)),
    transitions,
    wait: [...steps.slice(marks.overhead, marks.descent), ...descent.filter(isHolding)],
    landing: descent.filter((step) => !isHolding(step)),
  }
}

/** In right angles, as the planner counts them: a sharper turn is still one. */
export function cornersOf(run: Step[]): number {
  const headings = pairs(simplify(run, STRAIGHT_M)).map((segment) => headingOf(...segment))
  return sumBy(pairs(headings), ([from, to]) => Math.min(1, turnBetween(from, to) / (Math.PI / 2)))
}

export function secondsOf(run: Step[]): number {
  return run.length * STEP_S
}

export function riseOf(run: Step[]): number {
  return sumBy(run, ({ climbMps }) => climbMps * STEP_S)
}
