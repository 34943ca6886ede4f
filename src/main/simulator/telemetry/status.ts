import { common, minimal, standard } from 'node-mavlink'
import { create, type Message } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import { aircraftPilotOf } from '../autopilot/flight'
import { NO_ITEM } from '../protocol/wire-items'

const { MavLandedState, MavVtolState, MissionState } = common
const { MavAutopilot, MavModeFlag, MavState } = minimal
const Can = standard.MavProtocolCapability

const UID2_BYTES = 18
const CAPABILITIES = Can.MISSION_INT | Can.COMMAND_INT | Can.MAVLINK2 | Can.MISSION_FENCE | Can.MISSION_RALLY
const DIALECTS = {
  ardupilot: { id: MavAutopilot.ARDUPILOTMEGA, capabilities: CAPABILITIES | Can.PARAM_FLOAT },
  px4: { id: MavAutopilot.PX4, capabilities: CAPABILITIES | Can.PARAM_ENCODE_BYTEWISE },
}
const VTOL_STATES = {
  rotor: MavVtolState.MC,
  toWing: MavVtolState.TRANSITION_TO_FW,
  wing: MavVtolState.FW,
  toRotor: MavVtolState.TRANSITION_TO_MC,
}
const LANDED_STATES = {
  ground: MavLandedState.ON_GROUND,
  takeoff: MavLandedState.TAKEOFF,
  air: MavLandedState.IN_AIR,
  landing: MavLandedState.LANDING,
}
const MISSION_STATES = {
  stopped: MissionState.NOT_STARTED,
  running: MissionState.ACTIVE,
  complete: MissionState.COMPLETE,
}

export function heartbeat(autopilot: Autopilot): Message {
  const { traits, mode, armed } = autopilot
  return create(minimal.Heartbeat, {
    type: traits.type,
    autopilot: DIALECTS[traits.dialect].id,
    baseMode: mode.flags | (armed ? MavModeFlag.SAFETY_ARMED : 0),
    customMode: mode.number,
    systemStatus: systemStatus(autopilot),
    mavlinkVersion: 3,
  })
}

function systemStatus(autopilot: Autopilot): minimal.MavState {
  const { armed, failsafes, body, mode } = autopilot
  if (armed && failsafes.isActive) return MavState.CRITICAL
  const isUnderWay = aircraftPilotOf(autopilot) ? body.airborne : armed && mode.role !== 'hold'
  return isUnderWay ? MavState.ACTIVE : MavState.STANDBY
}

export function extendedState(autopilot: Autopilot): Message {
  const pilot = aircraftPilotOf(autopilot)
  if (!pilot) return create(common.ExtendedSysState)
  const { airborne, form, airframe } = pilot.body
  const vtolState = VTOL_STATES[form]
  const landedState = LANDED_STATES[pilot.phase]
  if (autopilot.traits.type !== minimal.MavType.FIXED_WING) {
    const hasVtolState = autopilot.traits.dialect === 'ardupilot' || airframe.wing
    return create(common.ExtendedSysState, { landedState, ...(hasVtolState && { vtolState }) })
  }
  // Plane knows only ground and air, and on the ground goes by its mode.
  return create(common.ExtendedSysState, {
    vtolState: !airborne && autopilot.mode.role === 'manual' && pilot.prefersWing ? MavVtolState.FW : vtolState,
    landedState: airborne ? MavLandedState.IN_AIR : MavLandedState.ON_GROUND,
  })
}

export function missionCurrent({ mission, mode, traits, reportedSeq: seq }: Autopilot): Message {
  if (traits.dialect === 'px4') return create(common.MissionCurrent, { seq, total: mission.length || NO_ITEM })
  return create(common.MissionCurrent, {
    seq,
    total: mission.length,
    missionState: mission.length === 0 ? MissionState.NO_MISSION : MISSION_STATES[mission.state],
    missionMode: mode.role === 'mission' ? 1 : 0,
  })
}

/** ArduPilot leaves `uid` at 0, and names its board in `uid2` alone. */
export function autopilotVersion({ traits, hardware }: Autopilot): Message {
  const { capabilities } = DIALECTS[traits.dialect]
  const serial = Buffer.alloc(UID2_BYTES)
  serial.write(hardware.serialNumber)
  return create(standard.AutopilotVersion, {
    flightSwVersion: hardware.firmwareVersion,
    capabilities: BigInt(capabilities) as never,
    uid: traits.dialect === 'px4' ? serial.readBigUInt64BE() : 0n,
    uid2: [...serial],
  })
}
