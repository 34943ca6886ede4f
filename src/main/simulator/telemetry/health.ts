import { ardupilotmega, common } from 'node-mavlink'
import { create, type Message } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import type { Battery } from '../physics/battery'
import { int16, int32, uptimeUs } from './units'

const Sensor = common.MavSysStatusSensor

const ALWAYS_HEALTHY =
  Sensor.SENSOR_3D_GYRO | Sensor.SENSOR_3D_ACCEL | Sensor.SENSOR_ABSOLUTE_PRESSURE | Sensor.SENSOR_BATTERY
const UNUSED_CELLS = Array<number>(9).fill(0xffff)
/** The two dialects give these bits the same meanings. */
const ESTIMATOR_FLAGS = { navigating: 831, attitudeAndHeightOnly: 167 }

export function systemStatus(autopilot: Autopilot): Message {
  const { estimator, armed, body, hardware, traits } = autopilot
  const checks: [common.MavSysStatusSensor, boolean][] = [
    [ALWAYS_HEALTHY, true],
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
    voltageBattery: Math.round(body.battery.volts * 1000),
    ...gauge(body.battery),
  })
}

export function batteryStatus({ body: { battery } }: Autopilot): Message {
  const used = 1 - battery.countedFraction
  return create(common.BatteryStatus, {
    temperature: 0x7fff,
    voltages: [Math.round(battery.volts * 1000), ...UNUSED_CELLS],
    currentConsumed: int32(used * battery.capacityMah),
    energyConsumed: int32(used * battery.capacityWh * 36),
    chargeState: battery.powerW < 0 ? common.MavBatteryChargeState.CHARGING : common.MavBatteryChargeState.OK,
    ...gauge(battery),
  })
}

function gauge({ powerW, volts, countedFraction }: Battery): { currentBattery: number; batteryRemaining: number } {
  return { currentBattery: int16((powerW / volts) * 100), batteryRemaining: Math.floor(countedFraction * 100) }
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
