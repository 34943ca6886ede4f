import { distance } from '@shared/geo/point'
import type { Autopilot } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import type { Mode } from '../../autopilot/traits'
import type { ModeArbiter } from './mode-arbiter'
import { MODES } from './modes'

const { Hold, Return, Land, Mission, Takeoff } = MODES

/** The bits of COM_RCL_EXCEPT and COM_DLL_EXCEPT. */
const EXCEPT = { mission: 1, hold: 2 }
const STICKS_DISABLED = 4
const ON_LINK_LOSS = { 1: Hold, 2: Return, 3: Land }
const FLIGHT_TIME_ACTION = { none: 0, return: 3 }
const FLIGHT_TIME_HYSTERESIS = 1.1

export interface Px4Vehicle extends Autopilot {
  readonly arbiter: ModeArbiter
  /** One that is armed with no RC signal needs none until it has had one. */
  readonly needsRc: boolean
  /** How long a return would take from here. Undefined where PX4 makes no estimate. */
  returnTimeS(): number | undefined
}

export function px4Hazards(px4: Px4Vehicle): Hazard[] {
  const { body, estimator, station, hardware } = px4
  const respond = (action: Mode | undefined): void => px4.arbiter.respond(action, px4.parameter('COM_FAIL_ACT_T'))
  const isBelow = (threshold: string) => (): boolean => (px4.gauge.fraction ?? 1) < px4.parameter(threshold)
  const respondBy = (name: string, actions: Partial<Record<number, Mode>>) => (): void => {
    const action = actions[px4.parameter(name)]
    if (action) respond(action)
  }

  function isExcepted(name: string): boolean {
    const { intended } = px4.arbiter
    if (intended === Mission) return px4.hasOption(name, EXCEPT.mission)
    return (intended === Hold || intended === Takeoff) && px4.hasOption(name, EXCEPT.hold)
  }

  const flightTime: Hazard = {
    text: 'Remaining flight time low',
    isPresent() {
      const returnS = px4.armed && px4.parameter('BAT1_CAPACITY') > 0 ? px4.returnTimeS() : undefined
      if (returnS === undefined) return false
      const remainingS = (3600 * (px4.gauge.fraction ?? 1) * body.battery.capacityWh) / body.battery.meanPowerW
      const neededS = returnS * px4.parameter('RTL_TIME_FACTOR') + px4.parameter('RTL_TIME_MARGIN')
      return remainingS <= neededS * (px4.failsafes.has(flightTime) ? FLIGHT_TIME_HYSTERESIS : 1)
    },
    respond() {
      const action = px4.parameter('COM_FLTT_LOW_ACT')
      if (action === FLIGHT_TIME_ACTION.return) respond(Return)
      else if (action === FLIGHT_TIME_ACTION.none) respond(undefined)
    },
  }

  return [
    {
      text: 'No valid position estimate',
      isPresent: () => !estimator.isHealthy,
      respond: () => px4.arbiter.respond(Land, 0),
    },
    { text: 'Low battery', isPresent: isBelow('BAT_LOW_THR'), allowsArming: true },
    {
      text: 'Critical battery',
      isPresent: isBelow('BAT_CRIT_THR'),
      respond: respondBy('COM_LOW_BAT_ACT', { 1: Return, 2: Land, 3: Return }),
    },
    {
      text: 'Emergency battery level',
      isPresent: isBelow('BAT_EMERGEN_THR'),
      respond: respondBy('COM_LOW_BAT_ACT', { 1: Return, 2: Land, 3: Land }),
    },
    flightTime,
    {
      text: 'Geofence violated',
      isPresent: () => px4.parameter('GF_ACTION') > 0 && isOutsideFence(px4),
      respond: respondBy('GF_ACTION', { 2: Hold, 3: Return, 5: Land }),
    },
    {
      text: 'Manual control lost',
      allowsArming: true,
      isPresent: () =>
        hardware.conditions.rcLost &&
        px4.needsRc &&
        px4.parameter('COM_RC_IN_MODE') !== STICKS_DISABLED &&
        !isExcepted('COM_RCL_EXCEPT'),
      afterS: () => px4.parameter('COM_RC_LOSS_T'),
      respond: respondBy('NAV_RCL_ACT', ON_LINK_LOSS),
    },
    {
      text: 'Connection to ground station lost',
      isPresent: () =>
        px4.parameter('NAV_DLL_ACT') > 0 &&
        station.silentS > px4.parameter('COM_DL_LOSS_T') &&
        px4.arbiter.intended !== Land &&
        !isExcepted('COM_DLL_EXCEPT'),
      respond: respondBy('NAV_DLL_ACT', ON_LINK_LOSS),
    },
  ]
}

function isOutsideFence(px4: Autopilot): boolean {
  const { body, home, fence } = px4
  const ceilingM = px4.parameter('GF_MAX_VER_DIST') || Infinity
  const radiusM = px4.parameter('GF_MAX_HOR_DIST') || Infinity
  const isBeyondLimits = body.altM - home.place.altM > ceilingM || distance(body.position, home.place) > radiusM
  return (px4.armed && isBeyondLimits) || fence?.allows(body.position) === false
}
