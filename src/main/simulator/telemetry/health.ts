import { ardupilotmega, common } from 'node-mavlink'
import { create, type Message } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import type { Gauge } from '../autopilot/gauge'
import { int16, int32, uptimeUs } from './units'

const Sensor = common.MavSysStatusSensor

const ALWAYS_HEALTHY = Sensor.SENSOR_3D_GYRO | Sensor.SENSOR_3D_ACCEL | Sensor.SENSOR_ABSOLUTE_PRESSURE
const MOST_MV = 0xfffe
const UNUSED_CELL = 0xffff
/** The two dialects give these bits the same meanings. */
const ESTIMATOR_FLAGS = { navigating: 831, attitudeAndHeightOnly: 167 }

export function systemStatus(autopilot: Autopilot): Message {
  const { estimator, armed, body, hardware, traits } = autopilot
  const checks: [common.MavSysStatusSensor, boolean][] = [
    [ALWAYS_HEALTHY, true],
    [Sensor.SENSOR_BATTERY, !hardware.conditions.gaugeUnknown],
    [Sensor.SENSOR_3D_MAG, !hardware.conditions.armingRefused],
    [Sensor.SENSOR_RC_RECEIVER, !hardware.conditions.rcLost],
    [Sensor.SENSOR_GPS, estimator.hasFix],
    [Sensor.AHRS, estimator.isHealthy],
    [Sensor.PREARM_CHECK, armed || !autopilot.armingProblem()],
  ]
  const listed = checks.reduce((bits, [sensor]) => bits | sensor, 0)
  // PX4 sets the pre-arm bit among the healthy sensors, and never among those present.
  const present = traits.dialect === 'px4' ? listed & ~Sensor.PREARM_CHECK : listed
  return create(common.SysStatus, {
    onboardControlSensorsPresent: present,
    onboardControlSensorsEnabled: present,
    onboardControlSensorsHealth: checks.reduce((bits, [sensor, isHealthy]) => (isHealthy ? bits | sensor : bits), 0),
    voltageBattery: Math.min(MOST_MV, Math.round(body.battery.volts * 1000)),
    ...readingOf(autopilot.gauge),
  })
}

export function batteryStatus({ body, gauge }: Autopilot): Message {
  return create(common.BatteryStatus, {
    temperature: 0x7fff,
    voltages: spreadOverCells(Math.round(body.battery.volts * 1000)),
    currentConsumed: int32(gauge.consumedMah),
    energyConsumed: int32(gauge.consumedWh * 36),
    chargeState: gauge.amps < 0 ? common.MavBatteryChargeState.CHARGING : common.MavBatteryChargeState.OK,
    ...readingOf(gauge),
  })
}

/** The pack's whole voltage goes in the first cell, and what does not fit there in the next. */
function spreadOverCells(totalMv: number): number[] {
  return Array.from({ length: 10 }, (_, cell) =>
    totalMv > cell * MOST_MV ? Math.min(MOST_MV, totalMv - cell * MOST_MV) : UNUSED_CELL,
  )
}

function readingOf({ amps, fraction }: Gauge): { currentBattery: number; batteryRemaining: number } {
  // The allowance keeps a gauge that was set to a whole percentage from reading one less.
  const batteryRemaining = fraction === undefined ? -1 : Math.floor(fraction * 100 + 1e-9)
  return { currentBattery: int16(amps * 100), batteryRemaining }
}

export function ekfStatus(autopilot: Autopilot): Message {
  return create(ardupilotmega.EkfStatusReport, { flags: estimatorFlags(autopilot) })
}

export function estimatorStatus(autopilot: Autopilot): Message {
  return create(common.EstimatorStatus, { timeUsec: uptimeUs(autopilot), flags: estimatorFlags(autopilot) })
}

function estimatorFlags({ estimator }: Autopilot): number {
  return estimator.isHealthy ? ESTIMATOR_FLAGS.navigating : ESTIMATOR_FLAGS.attitudeAndHeightOnly
}
