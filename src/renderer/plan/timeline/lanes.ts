import { takeoffOf, touchdownOf, type Drive, type FlightMode, type Plan } from '@shared/plan/plan'

export interface Bar {
  kind: FlightMode | Drive['kind'] | 'charge' | 'wait'
  startS: number
  endS: number
}

/** Neighbouring legs of one kind make one bar, so a sortie of a hundred passes is still one. */
export function uavLane({ sorties, stops }: Plan): Bar[] {
  const bars: Bar[] = []
  for (const [index, { legs }] of sorties.entries()) {
    let last: Bar | undefined
    for (const leg of legs) {
      const kind = leg.kind === 'wait' ? 'wait' : leg.mode
      const endS = leg.points[leg.points.length - 1].timeS
      if (last?.kind === kind) last.endS = endS
      else bars.push((last = { kind, startS: leg.points[0].timeS, endS }))
    }
    const stop = stops.at(index)
    if (!stop) continue
    bars.push({ kind: 'charge', startS: stop.startS, endS: stop.startS + stop.chargeS })
    bars.push({ kind: 'wait', startS: stop.endS - stop.waitS, endS: stop.endS })
  }
  return bars.filter(({ startS, endS }) => endS > startS)
}

export function ugvLanes({ ugvStarts, drives }: Plan): Bar[][] {
  return ugvStarts.map((_, ugv) => drives.filter((drive) => drive.ugv === ugv))
}

/** The first take-off is on a full battery. */
export function fullBatteryWh({ sorties }: Plan): number {
  return takeoffOf(sorties[0]).batteryWh
}

/** The charge from 0 to 1, from the start of the plan to its end. */
export function batteryCurve(plan: Plan): { timeS: number; charge: number }[] {
  const fullWh = fullBatteryWh(plan)
  const flown = plan.sorties.flatMap((sortie, index) => {
    const points = sortie.legs.flatMap((leg) => leg.points)
    const stop = plan.stops.at(index)
    const landedWh = touchdownOf(sortie).batteryWh
    const after = stop
      ? { timeS: stop.startS + stop.chargeS, batteryWh: landedWh + stop.chargedWh }
      : { timeS: plan.durationS, batteryWh: landedWh }
    return [...points, after]
  })
  return [{ timeS: 0, charge: 1 }, ...flown.map(({ timeS, batteryWh }) => ({ timeS, charge: batteryWh / fullWh }))]
}

const TICK_STEPS_MIN = [1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720]
const MOST_TICKS = 10

/** Round times to label the axis with. */
export function ticksS(durationS: number): number[] {
  const leastMin = durationS / 60 / MOST_TICKS
  const stepS = 60 * (TICK_STEPS_MIN.find((step) => step >= leastMin) ?? Math.ceil(leastMin / 1440) * 1440)
  return Array.from({ length: Math.floor(durationS / stepS) + 1 }, (_, index) => index * stepS)
}
