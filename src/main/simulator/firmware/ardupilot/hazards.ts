import { distance } from '@shared/geo/point'
import type { Autopilot } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import { here, type Waypoint } from '../../guidance/pilot'
import type { ArduPilotGauge } from './gauge'

// The hazards that Copter, Plane and Rover detect alike. Each responds in its own way.

export type ArduPilotVehicle = Autopilot & { gauge: ArduPilotGauge }

export const FENCE = { ceiling: 1, circle: 2, zones: 4 }

export function hasFence(autopilot: Autopilot, kind: number): boolean {
  return autopilot.parameter('FENCE_ENABLE') > 0 && autopilot.hasOption('FENCE_TYPE', kind)
}

/** `respond` is given the value of the level's action parameter. A low voltage must last, but a low count need not. */
export function batteryHazards(autopilot: ArduPilotVehicle, respond: (action: number) => void): Hazard[] {
  const { battery } = autopilot.body
  const hazardAt = (level: 'CRT' | 'LOW', word: string): Hazard => {
    const isCountLow = (): boolean => {
      const leastMah = autopilot.parameter(`BATT_${level}_MAH`)
      return leastMah > 0 && autopilot.gauge.remainingMah < leastMah
    }
    const isVoltageLow = (): boolean => {
      const volts = autopilot.parameter('BATT_FS_VOLTSRC') ? autopilot.gauge.sagCompensatedVolts : battery.volts
      return volts < autopilot.parameter(`BATT_${level}_VOLT`)
    }
    return {
      text: `Battery 1 is ${word}`,
      latches: true,
      isPresent: () => isCountLow() || isVoltageLow(),
      afterS: () => (isCountLow() ? 0 : autopilot.parameter('BATT_LOW_TIMER') || Infinity),
      respond: () => respond(autopilot.parameter(`BATT_FS_${level}_ACT`)),
    }
  }
  const [critical, low] = [hazardAt('CRT', 'critical'), hazardAt('LOW', 'low')]
  return [critical, { ...low, isPresent: () => !autopilot.failsafes.has(critical) && low.isPresent() }]
}

export function batteryArmingProblem(autopilot: ArduPilotVehicle): string | undefined {
  const isInverted = (unit: string): boolean => {
    const [low, critical] = ['LOW', 'CRT'].map((level) => autopilot.parameter(`BATT_${level}_${unit}`))
    return low > 0 && critical >= low
  }
  if (autopilot.hardware.conditions.gaugeUnknown) return 'Battery 1 unhealthy'
  if (isInverted('MAH')) return 'Battery 1 capacity failsafe critical >= low'
  return isInverted('VOLT') ? 'Battery 1 voltage failsafe critical >= low' : undefined
}

/** The ceiling and the circle are measured from home, which each arming moves. */
export function isWithinFence(autopilot: Autopilot, place: Waypoint): boolean {
  const { armed, fence, home } = autopilot
  const isTooHigh = (): boolean => place.altM - home.place.altM > autopilot.parameter('FENCE_ALT_MAX')
  const isTooFar = (): boolean => distance(place, home.place) > autopilot.parameter('FENCE_RADIUS')
  if (armed && hasFence(autopilot, FENCE.ceiling) && isTooHigh()) return false
  if (armed && hasFence(autopilot, FENCE.circle) && isTooFar()) return false
  return !hasFence(autopilot, FENCE.zones) || fence?.allows(place) !== false
}

export function fenceArmingProblem(autopilot: Autopilot): string | undefined {
  const hasZones = hasFence(autopilot, FENCE.zones) && autopilot.hardware.memory.fence.length > 0
  const isEmpty = !hasZones && !hasFence(autopilot, FENCE.ceiling | FENCE.circle)
  return autopilot.parameter('FENCE_ENABLE') > 0 && isEmpty ? 'Fences enabled, but none selected' : undefined
}

export function fenceHazard(autopilot: Autopilot, respond: (action: number) => void): Hazard {
  return {
    text: 'Fence breached',
    isPresent: () => !isWithinFence(autopilot, here(autopilot.body)),
    respond: () => respond(autopilot.parameter('FENCE_ACTION')),
  }
}

export function isStationLost(autopilot: Autopilot, enable: string, timeout: string): boolean {
  return autopilot.parameter(enable) > 0 && autopilot.station.silentS > autopilot.parameter(timeout)
}
