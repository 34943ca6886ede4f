import { pairs } from '../../collections'
import { indexPoints } from '../../geo/nearest'
import { between, distance, headingOf, turnBetween } from '../../geo/point'
import type { Job } from '../job'
import type { Plan } from '../plan'

const MOST_SAMPLES_PER_SEGMENT = 40

/** Each strip in the turn and direction of the nearest pass of an earlier plan. */
export function orderLikeBefore({ scene, passes, pattern }: Job, before: Plan): Int32Array {
  const flown = before.sorties
    .flatMap(({ legs }) => legs.filter(({ kind }) => kind === 'pass'))
    .flatMap(({ points }) => pairs(points.map(scene.frame.toLocal)))
    .flatMap(([from, to]) => {
      const count = Math.min(MOST_SAMPLES_PER_SEGMENT, Math.ceil((2 * distance(from, to)) / pattern.spacingM) || 1)
      const heading = headingOf(from, to)
      return Array.from({ length: count }, (_, step) => ({ ...between(from, to, (step + 0.5) / count), heading }))
    })
    .map((sample, turn) => ({ ...sample, turn }))
  const nearest = indexPoints(flown)
  const ranked = passes.cells.map(({ a, b }, cell) => {
    const [{ turn, heading }] = nearest(between(a, b, 0.5), 1)
    return { turn, pass: 2 * cell + Number(turnBetween(heading, headingOf(a, b)) > Math.PI / 2) }
  })
  return Int32Array.from(ranked.sort((a, b) => a.turn - b.turn).map(({ pass }) => pass))
}
