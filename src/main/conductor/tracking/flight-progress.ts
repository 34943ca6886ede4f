import type { Telemetry } from '@shared/fleet'
import { gateOf } from '@shared/mission/gate'
import type { Mission } from '@shared/mission/mission'
import { touchdownOf, type FlightPoint, type Flown } from '@shared/plan/plan'
import { checkpointOf, expectationAt, sortieRoute, type Expectation, type Route } from './route'

export interface FlightOptions {
  name: string
  flown: Flown
  mission: Mission
  /** The survey's UGV that it lands on, or null for the ground. */
  ugv: number | null
  /** Whether the mission waits for the station before it lands. */
  gated: boolean
}

/** One mission of the aircraft, a sortie or a diversion, and how far along it the aircraft is. */
export class FlightProgress {
  readonly name: string
  readonly mission: Mission
  readonly ugv: number | null
  readonly route: Route
  readonly gate: ReturnType<typeof gateOf>
  readonly touchdown: FlightPoint
  item = 0
  expected: Expectation
  /** Over the rendezvous, before any wait and after it. */
  private readonly arrival: FlightPoint
  private readonly descent: FlightPoint

  constructor({ name, flown, mission, ugv, gated }: FlightOptions) {
    const { legs } = flown
    this.name = name
    this.mission = mission
    this.ugv = ugv
    this.route = sortieRoute(flown, mission)
    this.touchdown = touchdownOf(flown)
    this.expected = this.route[0]
    this.descent = legs[legs.length - 1].points[0]
    this.arrival = legs.find(({ kind }) => kind === 'wait')?.points[0] ?? this.descent
    this.gate = gated ? gateOf(mission) : this.openGate()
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

  /** A mission with no gate begins to descend as soon as it has arrived. */
  private openGate(): FlightProgress['gate'] {
    const next = (this.route.find(({ timeS }) => timeS >= this.arrival.timeS)?.item ?? 0) + 1
    return { hold: next, lastHold: next, landing: next }
  }
}
