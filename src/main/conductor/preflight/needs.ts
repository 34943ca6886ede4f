import type { Plan } from '@shared/plan/plan'
import type { UavProfile } from '@shared/project/vehicles'
import type { Firmware } from '../../vehicle/state/modes'
import { levelsOf, percent } from '../levels'

export const PARAMETER_CHECKS = ['Fence', 'Precision landing', 'Failsafes', 'Rally point', 'Flight'] as const

/** What a conducted survey asks of one parameter. */
export interface Need {
  check: (typeof PARAMETER_CHECKS)[number]
  name: string
  verdict: 'fail' | 'warn'
  /** What goes wrong otherwise. */
  why: string
  /** The value to offer; none where hardware or judgement is needed. */
  to?: number
  /** Only `to`, unless this says more. */
  accepts?(value: number): boolean
}

export interface Situation {
  uav: UavProfile
  plan: Plan
  /** NaN for a parameter that has yet to be read. */
  valueOf(name: string): number
}

const FENCE = { ceiling: 1, circle: 2, polygons: 4 }
const CEILING_SPARE_M = 10

const NO_FENCE = 'The fence round each sortie and its no-fly zones would not be enforced.'
const NO_RETURN = 'With the station gone, a low battery would not bring the aircraft to the rendezvous.'
const NO_LANDING = 'A nearly empty battery would not make the aircraft land.'
const HOME_WINS = 'A failsafe could return to the take-off point, which the UGV has left.'
const BLIND = 'With no precision landing, it finds the deck only as well as its GPS does.'
const LINK_LOSS = 'A break in the link would end the sortie, perhaps before the UGV is at the rendezvous.'

const isSet = (value: number): boolean => value > 0
const isUnset = (value: number): boolean => value === 0

export function needsOf(firmware: Firmware, isAircraft: boolean, situation: Situation): Need[] {
  if (!isAircraft) {
    const why = 'A break in the link would stop the UGV short of the rendezvous.'
    return [
      {
        check: 'Failsafes',
        name: firmware === 'px4' ? 'NAV_DLL_ACT' : 'FS_GCS_ENABLE',
        verdict: 'warn',
        why,
        accepts: (value) => value === 0 || (firmware !== 'px4' && value === 2),
      },
    ]
  }
  if (firmware === 'px4') return px4(situation)
  return [...arduPilot(situation), ...(firmware === 'plane' ? quadPlane(situation) : copter())]
}

function arduPilot(situation: Situation): Need[] {
  const { uav, valueOf } = situation
  const { floor, failsafe, critical } = levelsOf(uav)
  const mah = (level: number): number => Math.round(level * valueOf('BATT_CAPACITY'))
  const within = (low: number, high: number) => (value: number) => value >= mah(low) && value <= mah(high)
  return [
    { check: 'Fence', name: 'FENCE_ENABLE', verdict: 'warn', why: NO_FENCE, to: 1 },
    { check: 'Fence', name: 'FENCE_ACTION', verdict: 'warn', why: NO_FENCE, to: 1, accepts: isSet },
    fenceType(situation),
    {
      check: 'Failsafes',
      name: 'BATT_CAPACITY',
      verdict: 'fail',
      why: 'The battery gauge needs its capacity.',
      accepts: isSet,
    },
    {
      check: 'Failsafes',
      name: 'BATT_LOW_MAH',
      verdict: 'fail',
      why: `The low-battery failsafe belongs at about ${percent(failsafe)}, below where the conductor acts.`,
      to: mah(failsafe),
      accepts: within(critical, floor),
    },
    {
      check: 'Failsafes',
      name: 'BATT_CRT_MAH',
      verdict: 'fail',
      why: `The critical failsafe belongs at about ${percent(critical)}.`,
      to: mah(critical),
      accepts: within(critical / 2, failsafe),
    },
    { check: 'Rally point', name: 'RALLY_INCL_HOME', verdict: 'fail', why: HOME_WINS, to: 0 },
    {
      check: 'Rally point',
      name: 'RALLY_LIMIT_KM',
      verdict: 'fail',
      why: 'A distant rendezvous would be ignored.',
      to: 0,
    },
  ]
}

/** A circle round the take-off point has no place in a survey, and a ceiling stays only if the plan keeps under it. */
function fenceType({ plan, valueOf }: Situation): Need {
  const highestM = plan.sorties.reduce((top, { legs }) => {
    const points = legs.flatMap((leg) => leg.points)
    return points.reduce((higher, { altM }) => Math.max(higher, altM - points[0].altM), top)
  }, 0)
  const isCeilingLow = valueOf('FENCE_ALT_MAX') < highestM + CEILING_SPARE_M
  const inTheWay = FENCE.circle | (isCeilingLow ? FENCE.ceiling : 0)
  const kinds = valueOf('FENCE_TYPE')
  const isBreached = (kinds & inTheWay) !== 0
  return {
    check: 'Fence',
    name: 'FENCE_TYPE',
    verdict: isBreached && valueOf('FENCE_ENABLE') > 0 ? 'fail' : 'warn',
    why: isBreached ? "The autopilot's own circle or ceiling would be breached." : NO_FENCE,
    to: (kinds | FENCE.polygons) & ~inTheWay,
  }
}

function copter(): Need[] {
  const [land, returnHome] = [1, 2]
  return [
    { check: 'Precision landing', name: 'PLND_ENABLED', verdict: 'warn', why: BLIND, accepts: isSet },
    { check: 'Precision landing', name: 'PLND_TYPE', verdict: 'warn', why: 'No sensor is chosen.', accepts: isSet },
    { check: 'Failsafes', name: 'BATT_FS_LOW_ACT', verdict: 'fail', why: NO_RETURN, to: returnHome },
    { check: 'Failsafes', name: 'BATT_FS_CRT_ACT', verdict: 'fail', why: NO_LANDING, to: land },
    { check: 'Failsafes', name: 'FS_GCS_ENABLE', verdict: 'warn', why: LINK_LOSS, accepts: isUnset },
  ]
}

function quadPlane({ uav }: Situation): Need[] {
  const [returnHome, hoverAndLand] = [1, 4]
  const speed = Math.round(100 * uav.speedMps)
  return [
    { check: 'Failsafes', name: 'BATT_FS_LOW_ACT', verdict: 'fail', why: NO_RETURN, to: returnHome },
    { check: 'Failsafes', name: 'BATT_FS_CRT_ACT', verdict: 'fail', why: NO_LANDING, to: hoverAndLand },
    {
      check: 'Failsafes',
      name: 'Q_RTL_MODE',
      verdict: 'fail',
      why: 'A return would circle and never land.',
      to: 1,
      accepts: isSet,
    },
    { check: 'Failsafes', name: 'FS_GCS_ENABL', verdict: 'warn', why: LINK_LOSS, accepts: isUnset },
    {
      check: 'Flight',
      name: 'Q_GUIDED_MODE',
      verdict: 'fail',
      why: 'It could not be paused or diverted in a hover.',
      to: 1,
    },
    {
      check: 'Flight',
      name: 'Q_WP_SPEED',
      verdict: 'warn',
      why: 'On its rotors it would not fly at the planned speed.',
      to: speed,
      accepts: (value) => Math.abs(value / speed - 1) < 0.1,
    },
  ]
}

function px4({ uav }: Situation): Need[] {
  const { floor, failsafe, critical } = levelsOf(uav)
  const [returnThenLand, rallyFirst, goBack, land] = [3, 1, 3, 5]
  const rounded = (level: number): number => Math.round(100 * level) / 100
  return [
    {
      check: 'Fence',
      name: 'GF_ACTION',
      verdict: 'warn',
      why: 'A breach of the fence would not bring it back.',
      to: goBack,
      accepts: (value) => value === goBack || value === land,
    },
    { check: 'Failsafes', name: 'COM_LOW_BAT_ACT', verdict: 'fail', why: NO_RETURN, to: returnThenLand },
    {
      check: 'Failsafes',
      name: 'BAT_CRIT_THR',
      verdict: 'fail',
      why: `The return belongs at about ${percent(failsafe)}, below where the conductor acts.`,
      to: rounded(failsafe),
      accepts: (value) => value >= critical && value <= floor,
    },
    {
      check: 'Failsafes',
      name: 'BAT_EMERGEN_THR',
      verdict: 'fail',
      why: NO_LANDING,
      to: rounded(critical),
      accepts: (value) => value >= critical / 2 && value < failsafe,
    },
    { check: 'Failsafes', name: 'NAV_DLL_ACT', verdict: 'warn', why: LINK_LOSS, accepts: isUnset },
    { check: 'Rally point', name: 'RTL_TYPE', verdict: 'fail', why: HOME_WINS, to: rallyFirst },
  ]
}
