import { courseBetween, destination, type Position } from '../geo/earth'
import { touchdownOf, type FlightMode, type Flown, type Leg } from '../plan/plan'
import type { Settings } from '../project/settings'
import { surveyPattern } from '../survey/camera'
import { dialectOf, type Dialect } from './dialects'
import { FIRST_HOLD_S, lastHoldS } from './gate'
import { changeSpeed, stopCamera, transitionTo, triggerCamera, type Spot } from './items'
import type { MissionItem } from './mission'

/** Closer points are one waypoint to an autopilot. */
export const SAME_PLACE_M = 0.1

/** PX4 takes a passing line's direction from the waypoint beyond it, so the two must lie apart. */
const PASSING_LINE_INSET_M = 0.5

export interface ItemOptions {
  settings: Settings
  /** Where the aircraft is armed. Heights are above it. */
  home: Position
  /** Whether the landing waits for the station's word; see `gateOf`. */
  gated: boolean
}

/** Legs that do not begin with a take-off are for an aircraft that is already in the air. */
export function sortieItems(sortie: Flown, options: ItemOptions): MissionItem[] {
  return new SortieWriter(sortie, options).write()
}

/** Follows the aircraft through a sortie, so that a mode or a speed is commanded only where it changes. */
class SortieWriter {
  private readonly items: MissionItem[] = []
  private readonly dialect: Dialect
  private at: Position
  private mode?: FlightMode
  private speedMps?: number

  constructor(
    private readonly sortie: Flown,
    private readonly options: ItemOptions,
  ) {
    this.dialect = dialectOf(options.settings.uav)
    this.at = sortie.legs[0].points[0]
  }

  write(): MissionItem[] {
    if (this.sortie.legs[0].kind !== 'takeoff') this.items.push(stopCamera())
    let waitS = 0
    for (const leg of this.sortie.legs.slice(0, -1)) {
      if (leg.kind === 'takeoff') this.takeOff(leg)
      else if (leg.kind === 'wait') waitS += leg.points[leg.points.length - 1].timeS - leg.points[0].timeS
      else this.fly(leg)
    }
    this.land(waitS)
    return this.items
  }

  private takeOff({ points }: Leg): void {
    this.at = points[points.length - 1]
    this.mode = this.dialect.modeAfterTakeoff
    this.items.push(this.dialect.takeoff(this.spot(this.at)))
  }

  private fly({ kind, mode, points }: Leg): void {
    this.enter(mode)
    if (kind === 'pass') return this.photograph(points, mode)
    for (const point of points) this.goTo(point, mode)
  }

  private photograph(points: Position[], mode: FlightMode): void {
    const start = mode === 'fixed-wing' ? this.passingLine(points) : null
    const end = mode === 'fixed-wing' ? this.passingLine([...points].reverse()) : null
    if (start) this.items.push(start)
    this.items.push(triggerCamera(roundDown(surveyPattern(this.options.settings).triggerDistanceM)))
    for (const point of points) this.goTo(point, mode)
    // The aircraft makes for the last waypoint while it waits to cross the line before it.
    if (end) this.items.splice(-1, 0, end, triggerCamera(0))
    else this.items.push(triggerCamera(0))
  }

  /** Just inside the first end of a pass. Null where the firmware needs none, or the pass has no room for it. */
  private passingLine([end, ...others]: Position[]): MissionItem | null {
    const course = others.map((point) => courseBetween(end, point)).find(({ distanceM }) => distanceM >= SAME_PLACE_M)
    if (!course || course.distanceM < 3 * PASSING_LINE_INSET_M) return null
    const place = destination(end, { ...course, distanceM: PASSING_LINE_INSET_M })
    return this.dialect.passingLine?.(this.spot({ ...place, altM: end.altM })) ?? null
  }

  private enter(mode: FlightMode): void {
    if (mode === this.mode) return
    if (this.options.settings.uav.fixedWing) this.items.push(transitionTo(mode))
    this.mode = mode
    // PX4 forgets the commanded speed in a transition.
    this.speedMps = undefined
  }

  private goTo(point: Position, mode: FlightMode): void {
    const { distanceM, bearingDeg } = courseBetween(this.at, point)
    if (Math.hypot(distanceM, point.altM - this.at.altM) < SAME_PLACE_M) return
    if (distanceM >= SAME_PLACE_M) this.setSpeed(bearingDeg)
    this.items.push(this.dialect.waypoint(this.spot(point), mode))
    this.at = point
  }

  private setSpeed(bearingDeg: number): void {
    const { uav, wind } = this.options.settings
    const wing = this.mode === 'fixed-wing' ? uav.fixedWing : undefined
    const speedMps = wing?.speedMps ?? Math.round(100 * groundSpeedMps(uav.speedMps, bearingDeg, wind)) / 100
    if (speedMps === this.speedMps) return
    const item = wing ? changeSpeed('air', speedMps) : this.dialect.groundSpeed?.(speedMps)
    if (item) this.items.push(item)
    this.speedMps = speedMps
  }

  /**
   * A VTOL always holds over the rendezvous, if only for no time: a QuadPlane will not arm when a plain waypoint lies
   * just before its landing, as it supposes that it would have to stop from cruise in between.
   */
  private land(waitS: number): void {
    const { settings, gated } = this.options
    const holdsS = gated
      ? [waitS + FIRST_HOLD_S, lastHoldS(settings.uav)]
      : waitS > 0 || settings.uav.fixedWing
        ? [waitS]
        : []
    const overhead = this.spot(this.at)
    this.items.push(
      ...(this.dialect.arrive?.(overhead, settings.uav, gated) ?? []),
      ...holdsS.map((seconds) => this.dialect.hold(overhead, Math.round(seconds))),
      ...this.dialect.descend(overhead, this.spot(touchdownOf(this.sortie)), settings.uav),
    )
  }

  private spot({ lat, lon, altM }: Position): Spot {
    return { lat, lon, heightM: altM - this.options.home.altM }
  }
}

/** A multirotor's autopilot holds ground speed, so it is given the one that makes the planned airspeed. */
function groundSpeedMps(airspeedMps: number, bearingDeg: number, wind: Settings['wind']): number {
  const offWind = ((bearingDeg - wind.fromDeg) * Math.PI) / 180
  return Math.sqrt(airspeedMps ** 2 - (wind.speedMps * Math.sin(offWind)) ** 2) - wind.speedMps * Math.cos(offWind)
}

function roundDown(metres: number): number {
  return Math.max(0.01, Math.floor(metres * 100 + 1e-6) / 100)
}
