import type { Autopilot } from '../../autopilot/autopilot'
import type { Hazard } from '../../autopilot/failsafes'
import { isLanding } from '../../autopilot/mission-items'
import type { Mode } from '../../autopilot/traits'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { batteryHazards, fenceHazard, isStationLost, type ArduPilotVehicle } from './hazards'

const Q_OPTIONS = { failToQrtl: 1 << 5, failToRtl: 1 << 20 }
const SHORT_ACTION = { bestGuess: 0, glide: 2, disabled: 3 }
const STATION_ONLY_IN_AUTO = 3

export function quadPlaneHazards(plane: Autopilot<AircraftPilot> & ArduPilotVehicle): Hazard[] {
  const { body, estimator, mission, hardware } = plane
  const { RTL, QRTL, QLAND, AUTO, GUIDED, LOITER, CIRCLE, FBWA } = plane.traits.modes
  const onLongLoss: Partial<Record<number, Mode>> = { 1: RTL, 2: FBWA, 4: AUTO }
  let shortLoss: { before: Mode; during?: Mode } | undefined

  const isRcLost = (): boolean => hardware.conditions.rcLost && plane.parameter('THR_FAILSAFE') === 1
  const isHoveredByPilot = (): boolean => plane.mode.role === 'manual' && plane.mode.name.startsWith('Q')

  function isCommittedToLanding(): boolean {
    const item = mission.items.at(mission.current)
    return plane.mode === QLAND || plane.mode === QRTL || (plane.mode === AUTO && item !== undefined && isLanding(item))
  }

  function fromHover(): Mode {
    if (plane.hasOption('Q_OPTIONS', Q_OPTIONS.failToRtl)) return RTL
    return plane.hasOption('Q_OPTIONS', Q_OPTIONS.failToQrtl) ? QRTL : QLAND
  }

  function afterShortLoss(): Mode | undefined {
    const action = plane.parameter('FS_SHORT_ACTN')
    if (action === SHORT_ACTION.disabled || isCommittedToLanding() || plane.mode === RTL) return undefined
    if (isHoveredByPilot()) return fromHover()
    if (action === SHORT_ACTION.bestGuess && [AUTO, GUIDED, LOITER].includes(plane.mode)) return undefined
    return action === SHORT_ACTION.glide ? FBWA : CIRCLE
  }

  /** With FS_LONG_ACTN 0, GUIDED carries on as AUTO does, and so hovers or circles until the battery is empty. */
  function afterLongLoss(): Mode | undefined {
    const chosen = onLongLoss[plane.parameter('FS_LONG_ACTN')]
    if (isCommittedToLanding()) return undefined
    if (isHoveredByPilot()) return fromHover()
    if (plane.mode === RTL) return chosen === AUTO ? AUTO : undefined
    return plane.mode === AUTO || plane.mode === GUIDED ? chosen : (chosen ?? RTL)
  }

  function afterBattery(action: number): Mode | undefined {
    if (action === 4 || action === 6) return QLAND
    return (action === 1 || action === 2) && !isCommittedToLanding() ? RTL : undefined
  }

  const longRcLoss: Hazard = {
    text: 'RC Long Failsafe On',
    isPresent: isRcLost,
    afterS: () => plane.parameter('FS_SHORT_TIMEOUT') + plane.parameter('FS_LONG_TIMEOUT'),
    respond() {
      shortLoss = undefined
      plane.failTo(afterLongLoss())
    },
  }

  return [
    {
      text: 'EKF variance',
      // On the wing it carries on by dead reckoning.
      isPresent: () => !estimator.isHealthy && body.form === 'rotor',
      respond: () => plane.failTo(QLAND),
    },
    ...batteryHazards(plane, (action) => plane.failTo(afterBattery(action))),
    fenceHazard(plane, (action) => action === 1 && plane.mode !== QRTL && plane.failTo(RTL)),
    {
      text: 'RC Short Failsafe On',
      isPresent: isRcLost,
      afterS: () => plane.parameter('FS_SHORT_TIMEOUT'),
      respond() {
        shortLoss = { before: plane.mode, during: afterShortLoss() }
        plane.failTo(shortLoss.during)
      },
      onCleared: () => shortLoss?.during === plane.mode && plane.setMode(shortLoss.before),
    },
    longRcLoss,
    {
      text: 'GCS Failsafe On',
      allowsArming: true,
      isPresent: () =>
        isStationLost(plane, 'FS_GCS_ENABL', 'FS_LONG_TIMEOUT') &&
        !plane.failsafes.has(longRcLoss) &&
        (plane.parameter('FS_GCS_ENABL') !== STATION_ONLY_IN_AUTO || plane.mode === AUTO),
      respond: () => plane.failTo(afterLongLoss()),
    },
  ]
}
