import { sumBy } from '@shared/collections'
import { lineLengthM } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Leg, type Plan, type Sortie } from '@shared/plan/plan'
import { describeQuality } from '@shared/tour/solution'
import { formatDuration } from '../../ui/format'

/** Only rounding error: anything more is a gap that the user is told of. */
const EXACT = 1e-9

const legsOf = (sorties: Sortie[], kind: Leg['kind']): Leg[] =>
  sorties.flatMap(({ legs }) => legs.filter((leg) => leg.kind === kind))

export function flightS(sorties: Sortie[]): number {
  return sumBy(sorties, (sortie) => touchdownOf(sortie).timeS - takeoffOf(sortie).timeS)
}

export function passCount(sortie: Sortie): number {
  return legsOf([sortie], 'pass').length
}

/** Hovering for a UGV that is still on its way. */
export function hoverS(sorties: Sortie[]): number {
  return sumBy(legsOf(sorties, 'wait'), ({ points }) => points[points.length - 1].timeS - points[0].timeS)
}

/** In the air and on the ground. */
export function waitS({ sorties, stops }: Plan): number {
  return hoverS(sorties) + sumBy(stops, (stop) => stop.waitS)
}

/** A photo at each end of a pass, and one at every trigger distance between. */
export function photoCount({ sorties }: Plan, triggerDistanceM: number): number {
  return sumBy(legsOf(sorties, 'pass'), ({ points }) => Math.ceil(lineLengthM(points) / triggerDistanceM) + 1)
}

export function drivenM({ drives }: Plan): number {
  return sumBy(drives, ({ lengthM }) => lengthM)
}

/** How far the plan can be from the best, rounded up. Undefined where the bound says nothing. */
export function describeBound({ durationS, lowerBoundS }: Pick<Plan, 'durationS' | 'lowerBoundS'>): string | undefined {
  const gap = durationS / lowerBoundS - 1
  if (!Number.isFinite(gap) || gap < -EXACT) return undefined
  return describeQuality({ cost: durationS, lowerBound: lowerBoundS, optimal: gap <= EXACT })
}

/** Against the strips in order, rounded down. Undefined where there is nothing to boast of. */
export function describeSaving({ durationS, baselineS }: Pick<Plan, 'durationS' | 'baselineS'>): string | undefined {
  const percent = baselineS === null ? 0 : Math.floor((1 - durationS / baselineS + EXACT) * 100)
  if (baselineS === null || percent < 1) return undefined
  return `Saves ${formatDuration(baselineS - durationS)} (${percent}%) over the strips in order`
}

/** Another way of doing the job against the plan, rounded against the plan. */
export function describeRival(rivalS: number, durationS: number): string {
  const percent = Math.floor((rivalS / durationS - 1 + EXACT) * 100)
  if (percent === 0) return 'the same'
  return percent > 0 ? `${percent}% longer` : `${-percent}% shorter`
}
