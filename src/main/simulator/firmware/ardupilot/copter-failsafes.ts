import type { Autopilot } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import type { Mode } from '../../autopilot/traits'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { batteryHazards, fenceHazard, isStationLost, type ArduPilotVehicle } from './hazards'

const RC_TIMEOUT_S = 1
/** The bits of FS_OPTIONS. */
const CONTINUES = { rcInAuto: 1, stationInAuto: 2, rcInGuided: 4, landing: 8, stationUnderPilot: 16 }

/** SmartRTL and the jump to a mission's landing are flown as RTL. */
export function copterHazards(copter: Autopilot<AircraftPilot> & ArduPilotVehicle): Hazard[] {
  const { body, pilot, estimator, hardware } = copter
  const { LAND, RTL, BRAKE, AUTO, GUIDED } = copter.traits.modes
  const onBattery: Partial<Record<number, Mode>> = { 1: LAND, 2: RTL, 3: RTL, 4: RTL, 6: RTL, 7: BRAKE }
  const onBreach: Partial<Record<number, Mode>> = { 1: RTL, 2: LAND, 3: RTL, 4: BRAKE, 5: RTL }
  const onLinkLost: Partial<Record<number, Mode>> = { 5: LAND, 7: BRAKE }
  const has = (option: number): boolean => copter.hasOption('FS_OPTIONS', option)
  const isLanding = (): boolean => copter.mode === LAND || pilot.phase === 'landing'
  let batteryMode: Mode | undefined

  function respond(mode: Mode | undefined): void {
    if (!body.airborne && body.demand.climbMps <= 0) copter.disarm()
    else copter.failTo(mode)
  }

  const battery = batteryHazards(copter, (action) => {
    batteryMode = onBattery[action]
    respond(batteryMode && isLanding() && has(CONTINUES.landing) ? LAND : batteryMode)
  })

  function respondToLinkLoss(parameter: string, continues: boolean): void {
    const mustLand = batteryMode === LAND && battery.some((hazard) => copter.failsafes.has(hazard))
    if (isLanding() && (mustLand || has(CONTINUES.landing))) respond(LAND)
    else respond(continues ? undefined : (onLinkLost[copter.parameter(parameter)] ?? RTL))
  }

  function continuesWithoutStation(): boolean {
    const { role } = copter.mode
    // BRAKE counts as a mode that the pilot flies.
    if (role === 'manual' || role === 'hold') return has(CONTINUES.stationUnderPilot)
    return role === 'mission' && has(CONTINUES.stationInAuto)
  }

  const continuesWithoutRc = (): boolean =>
    (copter.mode === AUTO && has(CONTINUES.rcInAuto)) || (copter.mode === GUIDED && has(CONTINUES.rcInGuided))

  return [
    { text: 'EKF Failsafe', isPresent: () => !estimator.isHealthy, respond: () => copter.failTo(LAND) },
    ...battery,
    fenceHazard(copter, (action) => action > 0 && respond(onBreach[action] ?? RTL)),
    {
      text: 'Radio Failsafe',
      isPresent: () => hardware.conditions.rcLost && copter.parameter('FS_THR_ENABLE') > 0,
      afterS: () => RC_TIMEOUT_S,
      respond: () => respondToLinkLoss('FS_THR_ENABLE', continuesWithoutRc()),
    },
    {
      text: 'GCS Failsafe',
      isPresent: () => isStationLost(copter, 'FS_GCS_ENABLE', 'FS_GCS_TIMEOUT'),
      respond: () => respondToLinkLoss('FS_GCS_ENABLE', continuesWithoutStation()),
    },
  ]
}
