import type { UavProfile, UgvProfile } from '@shared/project/vehicles'
import type { Autopilot } from '../autopilot/autopilot'
import type { Hardware } from '../autopilot/hardware'
import type { ParameterTable } from '../autopilot/parameters'
import type { Aviator } from '../guidance/aviator'
import type { Driver } from '../guidance/driver'
import type { Pilot } from '../guidance/pilot'
import type { MissionTransfer } from '../protocol/mission-transfer'
import { Copter } from './ardupilot/copter'
import * as ardupilot from './ardupilot/parameters'
import { QuadPlane } from './ardupilot/quadplane'
import { ArduRover } from './ardupilot/rover'
import { ArduPilotTransfer } from './ardupilot/transfer'
import { Px4Aircraft } from './px4/aircraft'
import * as px4 from './px4/parameters'
import { Px4Rover } from './px4/rover'
import { Px4Transfer } from './px4/transfer'

export interface Firmware<P extends Pilot> {
  Autopilot: new (hardware: Hardware<P>) => Autopilot<P>
  Transfer: new (autopilot: Autopilot) => MissionTransfer
  parameters: ParameterTable
}

export function uavFirmware(uav: UavProfile): Firmware<Aviator> {
  if (uav.autopilot === 'px4') {
    return { Autopilot: Px4Aircraft, Transfer: Px4Transfer, parameters: px4.aircraftParameters(uav) }
  }
  return uav.fixedWing
    ? { Autopilot: QuadPlane, Transfer: ArduPilotTransfer, parameters: ardupilot.quadPlaneParameters(uav) }
    : { Autopilot: Copter, Transfer: ArduPilotTransfer, parameters: ardupilot.copterParameters(uav) }
}

export function ugvFirmware(ugv: UgvProfile): Firmware<Driver> {
  return ugv.autopilot === 'px4'
    ? { Autopilot: Px4Rover, Transfer: Px4Transfer, parameters: px4.roverParameters(ugv) }
    : { Autopilot: ArduRover, Transfer: ArduPilotTransfer, parameters: ardupilot.roverParameters(ugv) }
}
