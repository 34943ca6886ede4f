import type { Point } from '../geo/point'
import type { Instance } from './instance'
import type { Step } from './tour'

/** A place where the UGV must be. From a `board` site it carries the UAV to the `leave` site that follows. */
export interface UgvSite {
  /** The index of the step whose edge lands or takes off here. */
  readonly step: number
  readonly action: 'charge' | 'board' | 'leave'
  readonly at: readonly [number, number]
}

/** The sites of a tour's landings and rides, in the order that the UGV drives to them. */
export function ugvRoute({ cells }: Instance, steps: readonly Step[]): UgvSite[] {
  return steps.slice(0, -1).flatMap(({ cell, entry, edge }, step) => {
    const site = (action: UgvSite['action'], { x, y }: Point): UgvSite => ({ step, action, at: [x, y] })
    const exit = cells[cell][entry === 'a' ? 'b' : 'a']
    const nextEntry = cells[steps[step + 1].cell][steps[step + 1].entry]
    if (edge.endsWith('DTU')) return [site('board', exit), site('leave', nextEntry)]
    return [
      ...(edge.includes('-DU') ? [site('charge', exit)] : []),
      ...(edge.endsWith('DU') ? [site('charge', nextEntry)] : []),
    ]
  })
}
