import { dubinsLength } from '../../geo/dubins'
import { distance, headingOf } from '../../geo/point'
import type { Instance } from '../instance'
import { cellOf, entryOf, exitOf, NO_PASS, opposite } from '../pass'
import type { Step } from '../tour'

/* The level model's rules, taken literally and with none of the solver's code, for tests to compare against. */

const MOVES = ['DTU', ...['M', 'F'].flatMap((y) => [y, `${y}DU`, `DU${y}`, `DU${y}DU`])]
export const EDGE_NAMES = ['M', 'F'].flatMap((x) => MOVES.map((move) => `${x}-${move}`))

interface Arrival {
  readonly seconds: number
  readonly level: number
}

/** Acts out an edge letter by letter. Null if it breaks a rule. */
function act(
  instance: Instance,
  from: number,
  to: number,
  name: string,
  charges: readonly number[],
  start: number,
): Arrival | null {
  const { cells, levels } = instance
  const poseAt = (end: typeof entryOf, pass: number): { x: number; y: number; heading: number } => ({
    ...end(cells, pass),
    heading: headingOf(entryOf(cells, pass), exitOf(cells, pass)),
  })
  let [seconds, level, drainM, driveS, landings, site] = [0, start, 0, 0, 0, from]
  const settle = (): boolean => (level -= Math.ceil((drainM * levels) / instance.range - 1e-9)) >= 0
  for (const letter of name.replace('-', '')) {
    if (letter === 'M' || letter === 'F' || letter === 'T') {
      const covering = site === from
      let metres = distance(entryOf(cells, covering ? from : to), exitOf(cells, from))
      if (!covering && letter === 'F')
        metres = dubinsLength(poseAt(exitOf, from), poseAt(entryOf, to), instance.turnRadius)
      site = covering ? opposite(from) : to
      if (letter === 'T') driveS = metres / instance.ugvSpeed
      else seconds += metres / (letter === 'M' ? instance.multirotorSpeed : instance.fixedWingSpeed)
      if (letter !== 'T') drainM += letter === 'M' ? metres : metres / instance.fixedWingRatio
      continue
    }
    if (!cells[cellOf(site)][site & 1 ? 'ugvAtB' : 'ugvAtA'] || !settle()) return null
    drainM = 0
    if (letter === 'D') continue
    const charge = charges[landings++]
    level += charge
    if (!Number.isInteger(charge) || charge < 0 || level > levels) return null
    seconds += instance.landingTime + Math.max(driveS, charge * instance.rechargeTimePerLevel) + instance.takeoffTime
  }
  return settle() && landings === charges.length ? { seconds, level } : null
}

/** The least time to arrive at each level, over all edges and all charges. */
export function arrivalTimes(instance: Instance, from: number, to: number, level: number): number[] {
  const times = new Array<number>(instance.levels + 1).fill(Infinity)
  const amounts = times.map((_, charge) => charge)
  const chargeLists = [[[]], amounts.map((one) => [one]), amounts.flatMap((one) => amounts.map((two) => [one, two]))]
  for (const name of to === NO_PASS ? ['M', 'F'] : EDGE_NAMES) {
    for (const charges of chargeLists[name.split('D').length - 1]) {
      const arrival = act(instance, from, to, name, charges, level)
      if (arrival) times[arrival.level] = Math.min(times[arrival.level], arrival.seconds)
    }
  }
  return times
}

export function bruteForcePrice(instance: Instance, order: Int32Array): number {
  let times = Array.from({ length: instance.levels + 1 }, (_, level) => (level === instance.levels ? 0 : Infinity))
  order.forEach((pass, position) => {
    const to = order[position + 1] ?? NO_PASS
    const arrivals = times.map((seconds, level) =>
      seconds < Infinity ? arrivalTimes(instance, pass, to, level) : null,
    )
    times = times.map((_, next) =>
      Math.min(...times.map((seconds, level) => seconds + (arrivals[level]?.[next] ?? Infinity))),
    )
  })
  return Math.min(...times)
}

export function everyOrder(cellCount: number): Int32Array[] {
  if (cellCount === 0) return [new Int32Array(0)]
  return everyOrder(cellCount - 1).flatMap((order) =>
    Array.from({ length: 2 * cellCount }, (_, way) =>
      Int32Array.of(...order.slice(0, way >> 1), 2 * (cellCount - 1) + (way & 1), ...order.slice(way >> 1)),
    ),
  )
}

/** The time that the steps take; NaN if they break a rule. */
export function replay(instance: Instance, steps: readonly Step[]): number {
  const order = steps.map(({ cell, entry }) => 2 * cell + (entry === 'a' ? 0 : 1))
  const isWhole = steps.length === instance.cells.length && new Set(order.map(cellOf)).size === steps.length
  let [seconds, level] = [isWhole ? 0 : NaN, instance.levels]
  for (const [position, { edge, charges }] of steps.entries()) {
    const to = order[position + 1] ?? NO_PASS
    const arrival = (to === NO_PASS) === (edge.length === 1) && act(instance, order[position], to, edge, charges, level)
    if (!arrival) return NaN
    seconds += arrival.seconds
    level = arrival.level
  }
  return seconds
}
