import type { UavProfile, UgvProfile } from '@shared/project/vehicles'
import type { Autopilot } from '../autopilot/autopilot'
import type { Hardware } from '../autopilot/hardware'
import type { ParameterTable, Renames } from '../autopilot/parameters'
import type { AircraftPilot } from '../guidance/aircraft-pilot'
import type { RoverPilot } from '../guidance/rover-pilot'
import type { Pilot } from '../guidance/pilot'
import type { Battery } from '../physics/battery'
import type { MissionTransfer } from '../protocol/mission-transfer'
import { Copter } from './ardupilot/copter'
import * as ardupilot from './ardupilot/parameters'
import { QuadPlane } from './ardupilot/quadplane'
import { RENAMED_IN_4_7 } from './ardupilot/release-4-7'
import { ArduRover } from './ardupilot/rover'
import { ArduPilotTransfer } from './ardupilot/transfer'
import { Px4Aircraft } from './px4/aircraft'
import * as px4 from './px4/parameters'
import { Px4Rover } from './px4/rover'
import { Px4Transfer } from './px4/transfer'

interface Release {
  /** As AUTOPILOT_VERSION packs it. */
  version: number
  renames: Renames
  /** It is 0 when there is no camera. */
  cameraParameter: string
  Transfer: new (autopilot: Autopilot) => MissionTransfer
}

export interface Firmware<P extends Pilot> extends Release {
  Autopilot: new (hardware: Hardware<P>) => Autopilot<P>
  parameters(battery: Battery): ParameterTable
}

export const ARDUPILOT_VERSIONS = ['4.5', '4.7'] as const
export type ArduPilotVersion = (typeof ARDUPILOT_VERSIONS)[number]

const PX4: Release = { version: 0x011000ff, renames: {}, cameraParameter: 'TRIG_MODE', Transfer: Px4Transfer }
const ARDUPILOT_4_5: Release = {
  version: 0x040507ff,
  renames: {},
  cameraParameter: 'CAM1_TYPE',
  Transfer: ArduPilotTransfer,
}
const ARDUPILOT: Record<ArduPilotVersion, Release> = {
  '4.5': ARDUPILOT_4_5,
  '4.7': { ...ARDUPILOT_4_5, version: 0x040700ff, renames: RENAMED_IN_4_7 },
}

export function uavFirmware(uav: UavProfile, version: ArduPilotVersion): Firmware<AircraftPilot> {
  if (uav.autopilot === 'px4') {
    return { ...PX4, Autopilot: Px4Aircraft, parameters: (battery) => px4.aircraftParameters(uav, battery) }
  }
  const release = ARDUPILOT[version]
  return uav.fixedWing
    ? { ...release, Autopilot: QuadPlane, parameters: (battery) => ardupilot.quadPlaneParameters(uav, battery) }
    : { ...release, Autopilot: Copter, parameters: (battery) => ardupilot.copterParameters(uav, battery) }
}

export function ugvFirmware(ugv: UgvProfile, version: ArduPilotVersion): Firmware<RoverPilot> {
  return ugv.autopilot === 'px4'
    ? { ...PX4, Autopilot: Px4Rover, parameters: (battery) => px4.roverParameters(ugv, battery) }
    : { ...ARDUPILOT[version], Autopilot: ArduRover, parameters: (battery) => ardupilot.roverParameters(ugv, battery) }
}
