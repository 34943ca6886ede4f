import type { LatLon } from '../geo/earth'
import type { UavProfile } from '../project/vehicles'

/** One take-off to its landing, as flown. Null stands for what the log cannot tell. */
export interface FlownSortie {
  startS: number
  durationS: number
  energyWh: number | null
  /** With `gauge` there was no current, so the energy is the fall of the gauge times the profile's battery. */
  energyFrom: 'current' | 'gauge'
  /** The log falls silent in it, so its figures bridge a gap. */
  hasGap: boolean
  distanceM: number
  /** Hovering over the landing place, and then on the ground until the next take-off. */
  waitS: number
  stopS: number | null
  /** From where the nearest UGV said that it was. */
  offUgvM: number | null
  /** Null if it followed no sortie of the plan. */
  planned: {
    name: string
    durationS: number
    energyWh: number
    waitS: number
    stopS: number | null
    /** From the planned landing to the real one. */
    offPlanM: number
    /** To the side of the passes. */
    crossTrack: { rmsM: number; mostM: number } | null
  } | null
}

export interface FlownCoverage {
  /** Of the strips' length. */
  fraction: number
  /** With `track` the log reports no photos, so this is only ground that was flown over in a mission. */
  by: 'photos' | 'track'
  covered: [LatLon, LatLon][]
  gaps: [LatLon, LatLon][]
}

/** The figures of a profile that a log can tell, with their labels and units. */
export const FITTED = {
  batteryWh: ['Battery', 'Wh'],
  hoverPowerW: ['Hover power', 'W'],
  powerW: ['Cruise power', 'W'],
  climbPowerW: ['Climb power', 'W'],
  speedMps: ['Cruise speed', 'm/s'],
  climbMps: ['Climb', 'vertical m/s'],
  descentMps: ['Descent', 'vertical m/s'],
  takeoffS: ['Extra take-off time', 's'],
  landingS: ['Extra landing time', 's'],
  turnS: ['Time lost in a turn', 's'],
  wingPowerW: ['Power on the wing', 'W'],
  wingSpeedMps: ['Speed on the wing', 'm/s'],
  transitionS: ['Extra transition time', 's'],
  transitionWh: ['Extra transition energy', 'Wh'],
  chargeW: ['Charging power', 'W'],
} as const
export type Figure = keyof typeof FITTED

export interface Fit {
  value: number
  /** One standard error; null where there was only one measurement. */
  error: number | null
}

export interface Calibration {
  isVtol: boolean
  fits: Partial<Record<Figure, Fit>>
  /** What the log would need, for each figure that it cannot tell. */
  lacking: Partial<Record<Figure, string>>
  /** The worst sortie's energy by the fitted figures, against its measured energy; null if they cannot price one. */
  energyError: number | null
}

export function figuresOf(uav: UavProfile): Partial<Record<Figure, number>> {
  const { fixedWing: wing, recharge } = uav
  return {
    ...uav,
    ...(wing && {
      wingPowerW: wing.powerW,
      wingSpeedMps: wing.speedMps,
      transitionS: wing.transitionS,
      transitionWh: wing.transitionWh,
    }),
    ...(recharge.kind === 'charge' && { chargeW: recharge.powerW }),
  }
}

/** What was not fitted stays as it is. */
export function calibrated(uav: UavProfile, { fits }: Pick<Calibration, 'fits'>): UavProfile {
  const or = (figure: Figure, present: number): number => Number(fits[figure]?.value.toPrecision(4) ?? present)
  const { fixedWing: wing, recharge } = uav
  const own = [
    'batteryWh',
    'hoverPowerW',
    'powerW',
    'speedMps',
    'climbMps',
    'descentMps',
    'takeoffS',
    'landingS',
    'turnS',
  ] as const
  const revised: UavProfile = { ...uav, ...Object.fromEntries(own.map((figure) => [figure, or(figure, uav[figure])])) }
  return {
    ...revised,
    climbPowerW: Math.max(revised.hoverPowerW, or('climbPowerW', uav.climbPowerW)),
    recharge: recharge.kind === 'charge' ? { ...recharge, powerW: or('chargeW', recharge.powerW) } : recharge,
    ...(wing && {
      fixedWing: {
        ...wing,
        powerW: or('wingPowerW', wing.powerW),
        speedMps: or('wingSpeedMps', wing.speedMps),
        transitionS: or('transitionS', wing.transitionS),
        transitionWh: or('transitionWh', wing.transitionWh),
      },
    }),
  }
}
