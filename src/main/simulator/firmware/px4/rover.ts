import { minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import type { Hardware } from '../../autopilot/hardware'
import type { Driver } from '../../guidance/driver'
import type { Manoeuvre } from '../../guidance/pilot'
import { Px4 } from './px4'

export class Px4Rover extends Px4<Driver> {
  constructor(hardware: Hardware<Driver>) {
    super(hardware, minimal.MavType.GROUND_ROVER)
  }

  *takeOffInMission(): Manoeuvre {
    yield
  }

  landInMission(item: MissionItem): Manoeuvre {
    return this.travelTo(this.locate(item))
  }

  returnHome(): Manoeuvre {
    return this.goTo(this.returnPlace())
  }

  returnTimeS(): undefined {
    return undefined
  }

  protected resetSpeeds(): void {
    this.pilot.speedMps = this.parameter('RO_SPEED_LIM')
  }
}
