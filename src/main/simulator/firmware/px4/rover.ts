import { minimal } from 'node-mavlink'
import { distance } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import type { Hardware } from '../../autopilot/hardware'
import type { RoverPilot } from '../../guidance/rover-pilot'
import { until, type Leg, type Manoeuvre } from '../../guidance/pilot'
import { destinationOf } from './destination'
import { Px4 } from './px4'

export class Px4Rover extends Px4<RoverPilot> {
  constructor(hardware: Hardware<RoverPilot>) {
    super(hardware, minimal.MavType.GROUND_ROVER)
  }

  /** Even the last waypoint is reached at its radius, so the mission ends while the rover is still rolling. */
  override travelInMission(_: MissionItem, leg: Leg): Manoeuvre {
    return until(() => distance(this.body.position, leg.to) <= leg.radiusM, this.pilot.travel(leg))
  }

  *takeOffInMission(): Manoeuvre {
    yield
  }

  landInMission(item: MissionItem): Manoeuvre {
    return this.travelTo(this.locate(item))
  }

  returnHome(): Manoeuvre {
    return this.goTo(destinationOf(this, undefined).place)
  }

  returnTimeS(): undefined {
    return undefined
  }

  protected resetSpeeds(): void {
    this.pilot.speedMps = this.parameter('RO_SPEED_LIM')
  }
}
