import { ahead, distance, headingOf } from '@shared/geo/point'
import type { Aircraft } from './aircraft'
import { STEP_S } from './step'
import type { Rover } from './rover'
import { ZERO } from './vector'

const DECK_RADIUS_M = 1.5

/** Where the aircraft stands on a deck. The angles are from the carrier's heading. */
interface Seat {
  carrier: Rover
  offsetM: number
  offsetAngle: number
  yaw: number
}

/** Carries and recharges the aircraft while it stands on a UGV. */
export class Decks {
  private seat?: Seat
  private wasAirborne = false
  private swappingS = 0

  constructor(
    private readonly aircraft: Aircraft,
    private readonly rovers: readonly Rover[],
    private readonly onSwap: () => void,
  ) {
    this.seat = this.findSeat()
  }

  get carrier(): Rover | undefined {
    return this.seat?.carrier
  }

  /** The aircraft stays on the ground where it is, while the UGV drives on. */
  dropAircraft(): void {
    if (this.seat) this.aircraft.velocity = ZERO
    this.seat = undefined
  }

  step(): void {
    const { aircraft } = this
    // Only a touchdown seats it: a UGV that drives up to an aircraft in the grass cannot pick it up.
    if (aircraft.airborne) this.seat = undefined
    else if (this.wasAirborne && !aircraft.crashed) this.seat = this.findSeat()
    this.wasAirborne = aircraft.airborne
    if (this.seat) this.carry(this.seat)
    if (this.seat && !aircraft.motorsOn) this.recharge(this.seat.carrier)
    else this.swappingS = 0
  }

  private findSeat(): Seat | undefined {
    const { position, heading } = this.aircraft
    return this.rovers
      .map((carrier) => ({
        carrier,
        offsetM: distance(carrier.position, position),
        offsetAngle: headingOf(carrier.position, position) - carrier.heading,
        yaw: heading - carrier.heading,
      }))
      .sort((a, b) => a.offsetM - b.offsetM)
      .find(({ offsetM }) => offsetM <= DECK_RADIUS_M)
  }

  private carry({ carrier, offsetM, offsetAngle, yaw }: Seat): void {
    const { aircraft } = this
    aircraft.position = ahead(carrier.position, carrier.heading + offsetAngle, offsetM)
    aircraft.altM = carrier.altM
    aircraft.velocity = carrier.velocity
    aircraft.heading = carrier.heading + yaw
  }

  private recharge(carrier: Rover): void {
    const { battery, airframe } = this.aircraft
    const { recharge } = airframe.profile
    if (recharge.kind === 'charge') return battery.charge(recharge.powerW)
    if (carrier.speedMps > 0 || battery.fraction === 1) return
    this.swappingS += STEP_S
    if (this.swappingS < recharge.seconds) return
    this.swappingS = 0
    battery.swap()
    this.onSwap()
  }
}
