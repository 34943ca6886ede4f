import { sumBy } from '@shared/collections'
import type { Settings } from '@shared/project/settings'
import type { Calibration, Figure, Fit } from '@shared/review'
import type { Journey } from '../journey/journey'
import { Air } from './air'
import { fitBattery, fitCharging } from './battery-fit'
import { fitOfSeconds, fitOfTrials, median } from './estimate'
import { speedOf, STEP_S, type Flight, type Step } from './flights'
import { cornersOf, phasesOf, riseOf, secondsOf, type Phases } from './phases'
import { measuredWh } from './sorties'

const LEAST = { cruiseS: 30, hoverS: 10, verticalS: 4, verticalM: 10, corners: 4, cruiseMps: 2 }
const STILL = { mps: 1, climbMps: 0.3, aboveM: 2 }
/** Within this share of the usual speed, flight is steady. */
const STEADY = 0.15
const USUAL_TRANSITION_M = 150

const NO_CURRENT = 'The log has no battery current.'
const NEEDS: Record<Figure, string> = {
  batteryWh: 'It needs a flight that uses a fifth of the battery.',
  hoverPowerW: `It needs ${LEAST.hoverS} s of hovering or descending.`,
  powerW: `It needs ${LEAST.cruiseS} s of steady, level flight on rotors.`,
  speedMps: `It needs ${LEAST.cruiseS} s of steady, level flight on rotors.`,
  climbPowerW: `It needs a straight climb of ${LEAST.verticalM} m.`,
  climbMps: `It needs a straight climb of ${LEAST.verticalM} m.`,
  takeoffS: `It needs a take-off straight up to ${LEAST.verticalM} m, in a mission.`,
  descentMps: `It needs a straight descent of ${LEAST.verticalM} m.`,
  landingS: `It needs a landing straight down from ${LEAST.verticalM} m, in a mission.`,
  turnS: `It needs ${LEAST.corners} corners on rotors, in a mission.`,
  wingPowerW: `It needs ${LEAST.cruiseS} s of steady, level flight on the wing.`,
  wingSpeedMps: `It needs ${LEAST.cruiseS} s of steady, level flight on the wing.`,
  transitionS: 'It needs a transition each way, and steady flight on the wing.',
  transitionWh: 'It needs a transition each way, and steady flight on the wing.',
  chargeW: 'It needs a tenth of a charge with the link up, and a flight to size the battery by.',
}
const OF_A_WING: Figure[] = ['wingPowerW', 'wingSpeedMps', 'transitionS', 'transitionWh']
const OF_CURRENT: Figure[] = [
  'batteryWh',
  'hoverPowerW',
  'powerW',
  'climbPowerW',
  'wingPowerW',
  'transitionWh',
  'chargeW',
]

type Fits = Calibration['fits']

/** Measures a profile's figures by the planner's own rules. `settings` give the wind and the transition's run, if known. */
export function calibrate(aircraft: Journey[], flights: Flight[], settings?: Settings): Calibration {
  const air = new Air(settings?.wind)
  const phased = flights.map((flight) => phasesOf(flight, settings?.uav.fixedWing?.transitionM ?? USUAL_TRANSITION_M))
  const batteryWh = fitBattery(aircraft, flights)
  const rotors = fitCruise(
    phased.flatMap(({ onRotors }) => onRotors.flat()),
    air,
  )
  const wing = fitCruise(
    phased.flatMap(({ onWing }) => onWing.flat()),
    air,
  )
  const found: Fits = {
    batteryWh,
    chargeW: batteryWh && fitCharging(aircraft, flights, batteryWh.value),
    ...fitVertical(phased),
    speedMps: rotors.speed,
    powerW: rotors.power,
    turnS: rotors.speed && fitTurns(phased, air, rotors.speed.value),
    wingSpeedMps: wing.speed,
    wingPowerW: wing.power,
    ...(wing.speed && fitTransitions(phased, air, wing.speed.value, wing.power?.value ?? NaN)),
  }
  const isVtol = aircraft[0].kind === 'vtol'
  const hasCurrent = aircraft.some(({ channels }) => channels.powerW)
  const figures = (Object.keys(NEEDS) as Figure[]).filter((figure) => isVtol || !OF_A_WING.includes(figure))
  const isSound = (figure: Figure): boolean =>
    (found[figure]?.value ?? -1) >= (/(S|transitionWh)$/.test(figure) ? 0 : 0.1)
  const fits: Fits = Object.fromEntries(figures.filter(isSound).map((figure) => [figure, found[figure]]))
  const why = (figure: Figure): string => (!hasCurrent && OF_CURRENT.includes(figure) ? NO_CURRENT : NEEDS[figure])
  const errors = flights
    .map((flight, index) => Math.abs(pricedWh(phased[index], fits, air) / measuredWh(flight) - 1))
    .filter((error, index) => Number.isFinite(error) && isWhole(flights[index].steps))
  return {
    isVtol,
    fits,
    lacking: Object.fromEntries(figures.filter((figure) => !fits[figure]).map((figure) => [figure, why(figure)])),
    energyError: errors.length > 0 ? Math.max(...errors) : null,
  }
}

function isWhole(run: Step[]): boolean {
  return run.every(({ isKnown }) => isKnown)
}

function isFlownByMission(run: Step[]): boolean {
  return isWhole(run) && run.filter(({ isInMission }) => isInMission).length >= 0.9 * run.length
}

/** The steps at about the rate that a share of them reach. A landing's last metres are slow, and take most of its time. */
function steadyAmong(steps: Step[], rateOf: (step: Step) => number, leastRate: number, share: number): Step[] {
  const moving = steps.filter((step) => step.isKnown && rateOf(step) >= leastRate)
  const usual = Float64Array.from(moving.map(rateOf)).sort()[Math.floor((1 - share) * moving.length)]
  return moving.filter((step) => Math.abs(rateOf(step) / usual - 1) <= STEADY)
}

function fitCruise(steps: Step[], air: Air): { speed?: Fit; power?: Fit } {
  const level = steps.filter((step) => Math.abs(step.climbMps) < STILL.climbMps && speedOf(step) > STILL.mps)
  const steady = steadyAmong(level, (step) => air.airspeedOf(step), LEAST.cruiseMps, 0.25)
  const speed = fitOfSeconds(
    steady.map((step) => air.airspeedOf(step)),
    LEAST.cruiseS,
  )
  return {
    // The mean would count the ends of each acceleration, which belong to the turns.
    speed: speed && { ...speed, value: median(steady.map((step) => air.airspeedOf(step))) },
    power: fitOfSeconds(
      steady.map(({ powerW }) => powerW),
      LEAST.cruiseS,
    ),
  }
}

function fitVertical(phased: Phases[]): Fits {
  const takeoffs = phased.map(({ takeoff }) => takeoff).filter((run) => riseOf(run) >= LEAST.verticalM)
  const landings = phased.map(({ landing }) => landing).filter((run) => -riseOf(run) >= LEAST.verticalM)
  const climbing = steadyAmong(takeoffs.flat(), ({ climbMps }) => climbMps, STILL.climbMps, 0.25)
  const sinking = steadyAmong(landings.flat(), ({ climbMps }) => -climbMps, STILL.climbMps, 0.1)
  const climbMps = fitOfSeconds(
    climbing.map((step) => step.climbMps),
    LEAST.verticalS,
  )
  const descentMps = fitOfSeconds(
    sinking.map((step) => -step.climbMps),
    LEAST.verticalS,
  )
  const extraS = (runs: Step[][], rate?: Fit): Fit | undefined =>
    rate &&
    fitOfTrials(
      runs.filter(isFlownByMission).map((run) => Math.max(0, secondsOf(run) - Math.abs(riseOf(run)) / rate.value)),
    )

  const isStill = (step: Step): boolean =>
    step.isKnown && speedOf(step) < STILL.mps && Math.abs(step.climbMps) < STILL.climbMps
  const hovering = phased.flatMap(({ takeoff, onRotors, wait }) =>
    [...onRotors.flat(), ...wait].filter(
      (step) => isStill(step) && step.altM > (takeoff[0]?.altM ?? Infinity) + STILL.aboveM,
    ),
  )
  const powerOf = (steps: Step[], leastS: number): Fit | undefined =>
    fitOfSeconds(
      steps.map(({ powerW }) => powerW),
      leastS,
    )
  return {
    climbMps,
    descentMps,
    takeoffS: extraS(takeoffs, climbMps),
    landingS: extraS(landings, descentMps),
    climbPowerW: powerOf(climbing, LEAST.verticalS),
    // A steady descent takes a little less than a hover, so it serves only where there is no hover.
    hoverPowerW: powerOf(hovering, LEAST.hoverS) ?? powerOf(sinking, LEAST.hoverS),
  }
}

function fitTurns(phased: Phases[], air: Air, speedMps: number): Fit | undefined {
  const flights = phased.map(({ onRotors }) => {
    const runs = onRotors.flatMap((run) => (isWhole(run) && run.every(({ isInMission }) => isInMission) ? [run] : []))
    return { corners: sumBy(runs, cornersOf), lostS: sumBy(runs, (run) => secondsOf(run) - air.cruiseS(run, speedMps)) }
  })
  return fitOfTrials(
    flights.filter(({ corners }) => corners >= LEAST.corners).map(({ corners, lostS }) => Math.max(0, lostS / corners)),
  )
}

/** A profile has one figure for both directions, so each flight's mean is a trial. */
function fitTransitions(phased: Phases[], air: Air, speedMps: number, powerW: number): Fits {
  const flights = phased.map(({ transitions }) => transitions).filter((runs) => runs.length >= 2 && runs.every(isWhole))
  const fitOf = (extra: (run: Step[], cruiseS: number) => number): Fit | undefined =>
    fitOfTrials(
      flights.map((runs) => Math.max(0, sumBy(runs, (run) => extra(run, air.cruiseS(run, speedMps))) / runs.length)),
    )
  return {
    transitionS: fitOf((run, cruiseS) => secondsOf(run) - cruiseS),
    transitionWh: fitOf((run, cruiseS) => (sumBy(run, (step) => step.powerW * STEP_S) - powerW * cruiseS) / 3600),
  }
}

/** The flown path at the fitted figures. NaN if it needs one that is lacking. */
function pricedWh({ takeoff, onRotors, onWing, transitions, wait, landing }: Phases, fits: Fits, air: Air): number {
  const of = (figure: Figure): number => fits[figure]?.value ?? NaN
  const hoverW = of('hoverPowerW')
  const surchargeJ = (run: Step[]): number => ((of('climbPowerW') - hoverW) * Math.max(0, riseOf(run))) / of('climbMps')
  const rotorsJ = (run: Step[]): number =>
    fits.powerW
      ? of('powerW') * air.cruiseS(run, of('speedMps')) +
        hoverW * (fits.turnS?.value ?? 0) * cornersOf(run) +
        surchargeJ(run)
      : hoverW * secondsOf(run)
  const wingJ = (run: Step[]): number => of('wingPowerW') * air.cruiseS(run, of('wingSpeedMps')) + surchargeJ(run)
  const verticalS =
    of('takeoffS') +
    riseOf(takeoff) / of('climbMps') +
    secondsOf(wait) +
    of('landingS') -
    riseOf(landing) / of('descentMps')
  const cruiseJ =
    sumBy(onRotors, rotorsJ) +
    sumBy(onWing, wingJ) +
    sumBy(transitions, (run) => wingJ(run) + 3600 * of('transitionWh'))
  return (hoverW * verticalS + surchargeJ(takeoff) + cruiseJ) / 3600
}
