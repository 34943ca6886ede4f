import type { Telemetry } from '@shared/fleet'
import { gateOf } from '@shared/mission/gate'
import type { Mission } from '@shared/mission/mission'
import { touchdownOf, type FlightPoint, type Flown } from '@shared/plan/plan'
import { checkpointOf, expectationAt, sortieRoute, type Expectation, type Route } from './route'

/** One gated mission of the aircraft, a sortie or a recovery, and how far along it the aircraft is. */
export class Flight {
  readonly route: Route
  readonly gate: ReturnType<typeof gateOf>
  readonly touchdown: FlightPoint
  item = 0
  expected: Expectation
  /** Over the rendezvous, before any wait and after it. */
  private readonly arrival: FlightPoint
  private readonly descent: FlightPoint

  /** `ugv` is the survey's UGV that it lands on, or null for the ground. */
  constructor(
    readonly name: string,
    flown: Flown,
    readonly mission: Mission,
    readonly ugv: number | null,
  ) {
    const { legs } = flown
    this.route = sortieRoute(flown, mission)
    this.gate = gateOf(mission)
    this.touchdown = touchdownOf(flown)
    this.expected = this.route[0]
    this.descent = legs[legs.length - 1].points[0]
    this.arrival = legs.find(({ kind }) => kind === 'wait')?.points[0] ?? this.descent
  }

  get checkpoint(): number {
    return checkpointOf(this.route, this.item)
  }

  get isOverhead(): boolean {
    return this.item >= this.gate.hold
  }

  /** What the plan says is left, with no wait for the UGV. */
  get left(): { arrivalS: number; touchdownS: number; wh: number } {
    const { expected, arrival, descent, touchdown } = this
    const from = this.item >= this.gate.landing && expected.timeS > descent.timeS ? expected : descent
    const arrivalS = this.isOverhead ? 0 : Math.max(0, arrival.timeS - expected.timeS)
    const arrivalWh = this.isOverhead ? 0 : Math.max(0, expected.batteryWh - arrival.batteryWh)
    return {
      arrivalS,
      touchdownS: arrivalS + touchdown.timeS - from.timeS,
      wh: arrivalWh + from.batteryWh - touchdown.batteryWh,
    }
  }

  /** On the ground an aircraft's item is left from its last mission, or already back at the first. */
  follow({ airborne, activity, currentItem, position, heightM }: Telemetry): void {
    if (!position || airborne === false) return
    if (activity === 'mission' && currentItem !== null) this.item = currentItem
    this.expected = expectationAt(this.route, this.item, { ...position, heightM: heightM ?? 0 })
  }
}
