import { sumBy } from '@shared/collections'
import { speedOf, STEP_S, type Step } from './flights'

/** The steady wind that the flight was planned for. */
export class Air {
  private readonly east: number
  private readonly north: number

  constructor({ speedMps, fromDeg } = { speedMps: 0, fromDeg: 0 }) {
    this.east = -speedMps * Math.sin((fromDeg * Math.PI) / 180)
    this.north = -speedMps * Math.cos((fromDeg * Math.PI) / 180)
  }

  airspeedOf({ velocity }: Step): number {
    return Math.hypot(velocity.x - this.east, velocity.y - this.north)
  }

  /** How long the ground that these steps cover would take at this airspeed. */
  cruiseS(run: Step[], airspeedMps: number): number {
    return sumBy(run, (step) => {
      const [speedMps, { x, y }] = [speedOf(step), step.velocity]
      if (speedMps === 0) return 0
      const [tail, cross] = [(this.east * x + this.north * y) / speedMps, (this.east * y - this.north * x) / speedMps]
      return (speedMps * STEP_S) / (tail + Math.sqrt(airspeedMps ** 2 - cross ** 2))
    })
  }
}
