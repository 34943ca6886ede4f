import type { Change, Fit } from '@shared/review'
import type { Journey } from '../journey/journey'
import { changesOf } from '../journey/series'
import { fitOfTrials } from './estimate'
import { STEP_S, type Flight } from './flights'

const LEAST_USED = 0.2
const LEAST_CHARGED = 0.1
/** A gauge that leaps by more was reset, or has another battery. */
const LEAP = 0.05

/** A gauge counts whole percents, so it is read only at the moments when it changes. */
function ticksOf(aircraft: Journey[]): Change<number>[] {
  return aircraft.flatMap(({ channels }) => changesOf(channels.battery, (fraction) => fraction).slice(1))
}

/** The energy that takes the gauge from full to empty. It is as true as the capacity that the autopilot was given. */
export function fitBattery(aircraft: Journey[], flights: Flight[]): Fit | undefined {
  const all = ticksOf(aircraft)
  return fitOfTrials(
    flights.map(({ startS, endS, steps }) => {
      const ticks = all.filter(({ timeS }) => timeS > startS && timeS < endS)
      const [first, last] = [ticks.at(0), ticks.at(-1)]
      if (!first || !last || first.value - last.value < LEAST_USED || steps.some(({ isKnown }) => !isKnown)) return NaN
      const between = steps.filter(({ timeS }) => timeS >= first.timeS && timeS < last.timeS)
      return between.reduce((sum, { powerW }) => sum + powerW * STEP_S, 0) / 3600 / (first.value - last.value)
    }),
  )
}

/** From each steady rise of the gauge between flights. */
export function fitCharging(aircraft: Journey[], flights: Flight[], batteryWh: number): Fit | undefined {
  const all = ticksOf(aircraft)
  const stops = [-Infinity, ...flights.map(({ endS }) => endS)].map((fromS, index) => [
    fromS,
    flights.at(index)?.startS ?? Infinity,
  ])
  return fitOfTrials(
    stops.map(([fromS, toS]) => {
      const ticks = all.filter(
        ({ timeS, value }, index) => timeS > fromS && timeS < toS && value > all[index - 1]?.value,
      )
      const [first, last] = [ticks.at(0), ticks.at(-1)]
      const hasLeapt = ticks.some(({ value }, index) => value - ticks[index - 1]?.value > LEAP)
      if (!first || !last || hasLeapt || last.value - first.value < LEAST_CHARGED) return NaN
      return (3600 * batteryWh * (last.value - first.value)) / (last.timeS - first.timeS)
    }),
  )
}
