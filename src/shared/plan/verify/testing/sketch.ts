import type { LatLon, Position } from '../../../geo/earth'
import { LocalFrame } from '../../../geo/local-frame'
import { distance, headingOf, pathLength, turnBetween, type Point } from '../../../geo/point'
import { groundHeightM } from '../../../geo/terrain'
import { newProject, type Project } from '../../../project/project'
import type { Area } from '../../../project/site'
import { surveyPattern } from '../../../survey/camera'
import { touchdownOf, type Drive, type FlightMode, type Leg, type Plan, type Sortie, type Stop } from '../../plan'

/** Metres east and north, and a height above the ground where it is not the survey height. */
export type At = [x: number, y: number, heightM?: number]

export interface Step {
  kind: 'transit' | 'transition' | 'pass'
  mode?: FlightMode
  to: At[]
}

/** A sortie that lands where its last step ends. The UGV drives there by way of `via`. */
export interface Flight {
  from: At
  steps: Step[]
  waitS?: number
  via?: At[]
}

type Unpriced = Omit<Leg, 'points'> & { path: At[] }

const pointOf = ([x, y]: At): Point => ({ x, y })

/** Small plans for tests, drawn in metres and priced in the plane. */
export class Sketch {
  readonly frame: LocalFrame
  readonly project: Project = newProject('Sketch', [])

  constructor(origin: LatLon = { lat: 47, lon: 8 }) {
    this.frame = new LocalFrame(origin)
  }

  readonly place = (at: At): LatLon => this.frame.toLatLon(pointOf(at))

  box(west: number, south: number, east: number, north: number): Area {
    const corners: At[] = [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ]
    return { name: 'Box', outline: corners.map(this.place), holes: [] }
  }

  /** Ground on a grid of about 10 m that reaches 500 m from the origin. */
  addTerrain(heightAt: (point: Point) => number | null): void {
    const { lat, lon } = this.frame.origin
    const [size, latStep, lonStep] = [101, 9e-5, 9e-5 / Math.cos((lat * Math.PI) / 180)]
    const [north, west] = [lat + 50 * latStep, lon - 50 * lonStep]
    const heightsM = Array.from({ length: size * size }, (_, node) =>
      heightAt(
        this.frame.toLocal({ lat: north - Math.floor(node / size) * latStep, lon: west + (node % size) * lonStep }),
      ),
    )
    this.project.site.terrain.push({ name: 'Hill', north, west, latStep, lonStep, columns: size, rows: size, heightsM })
  }

  /** One UGV meets every sortie, and carries the aircraft on to the next. Every stop fills the battery. */
  plan(flights: Flight[]): Plan {
    const { site, settings } = this.project
    const { recharge, batteryWh } = settings.uav
    const sorties: Sortie[] = []
    const stops: Stop[] = []
    const drives: Drive[] = []
    const drive = (kind: Drive['kind'], sortie: number, startS: number, path: At[]): number => {
      const lengthM = pathLength(path.map(pointOf))
      const endS = startS + lengthM / settings.ugv.speedMps
      if (lengthM > 0) drives.push({ kind, ugv: 0, sortie, startS, endS, lengthM, path: path.map(this.onGround) })
      return endS
    }
    let clockS = 0
    for (const [index, flight] of flights.entries()) {
      const legs = this.legsOf(flight)
      const [landing] = legs[legs.length - 1].path
      const sortie = { legs: this.price(legs, clockS, flight.waitS), takeoffUgv: 0, landingUgv: 0 }
      sorties.push(sortie)
      drive('drive', index, sortie.legs[0].points[1].timeS, [flight.from, ...(flight.via ?? []), landing])
      const { timeS: startS, batteryWh: leftWh } = touchdownOf(sortie)
      clockS = startS
      if (index === flights.length - 1) break
      const chargedWh = batteryWh - leftWh
      const chargeS = recharge.kind === 'swap' ? recharge.seconds : (chargedWh * 3600) / recharge.powerW
      const leavesS = startS + (recharge.kind === 'swap' ? chargeS : 0)
      clockS = Math.max(startS + chargeS, drive('ride', index + 1, leavesS, [landing, flights[index + 1].from]))
      stops.push({ startS, endS: clockS, chargeS, chargedWh, waitS: 0 })
    }
    const passes = sorties.flatMap(({ legs }) => legs.filter(({ kind }) => kind === 'pass'))
    passes.forEach((pass, cell) => (pass.cell = cell))
    const flat = site.terrain.length === 0
    return {
      cells: passes.map(({ points }) => ({ field: 0, a: points[0], b: points[points.length - 1] })),
      sorties,
      stops,
      drives,
      ugvStarts: [this.onGround(flights[0].from)],
      ground: flat ? 'flat' : 'terrain',
      track: site.roads.length > 0 ? 'roads' : 'assumed',
      durationS: clockS,
      lowerBoundS: 0,
      baselineS: null,
      fixedBaseS: null,
      ugvsForNoWait: null,
      notices: flat ? [{ level: 'warning', code: 'terrain-none', text: 'No terrain.' }] : [],
    }
  }

  private readonly onGround = (at: At): Position => {
    const place = this.place(at)
    return { ...place, altM: groundHeightM(this.project.site.terrain, place) ?? 0 }
  }

  private legsOf({ from: [x, y], steps, waitS }: Flight): Unpriced[] {
    const ground: At = [x, y, 0]
    let at: At = [x, y]
    const legs: Unpriced[] = [{ kind: 'takeoff', mode: 'multirotor', path: [ground, at] }]
    for (const { kind, mode = 'multirotor', to } of steps) {
      legs.push({ kind, mode, path: [at, ...to] })
      at = to[to.length - 1]
    }
    if (waitS) legs.push({ kind: 'wait', mode: 'multirotor', path: [at, at] })
    return [...legs, { kind: 'landing', mode: 'multirotor', path: [at, [at[0], at[1], 0]] }]
  }

  /** A corner is booked on the segment after it, or on the next that is not a pass. */
  private price(legs: Unpriced[], timeS: number, waitS = 0): Leg[] {
    const { uav, wind } = this.project.settings
    const { altitudeM } = surveyPattern(this.project.settings)
    const inAir = (at: At): Position => ({ ...this.place(at), altM: this.onGround(at).altM + (at[2] ?? altitudeM) })
    let { batteryWh } = uav
    let last: { heading: number; onWing: boolean } | undefined
    let cornersS = 0
    const spend = (seconds: number, powerW: number): void => {
      timeS += seconds
      batteryWh -= (seconds * powerW) / 3600
    }
    const fly = ({ kind, mode }: Unpriced, from: At, to: At): void => {
      const riseM = inAir(to).altM - inAir(from).altM
      const verticalS = Math.max(riseM / uav.climbMps, -riseM / uav.descentMps)
      batteryWh -= (Math.max(0, riseM) * (uav.climbPowerW - uav.hoverPowerW)) / uav.climbMps / 3600
      if (kind === 'takeoff') return spend(uav.takeoffS + verticalS, uav.hoverPowerW)
      if (kind === 'landing') return spend(uav.landingS + verticalS + cornersS, uav.hoverPowerW)
      if (kind === 'wait') return spend(waitS, uav.hoverPowerW)
      const wing = mode === 'fixed-wing' || kind === 'transition' ? uav.fixedWing : undefined
      const { speedMps, powerW } = wing ?? uav
      const lengthM = distance(pointOf(from), pointOf(to))
      const heading = headingOf(pointOf(from), pointOf(to))
      const offWind = heading - this.frame.headingAt(pointOf(from), wind.fromDeg)
      const [headMps, crossMps] = [Math.cos(offWind), Math.sin(offWind)].map((part) => part * wind.speedMps)
      spend(Math.max(verticalS, lengthM / (Math.sqrt(speedMps ** 2 - crossMps ** 2) - headMps)), powerW)
      if (lengthM === 0) return
      if (last && !(last.onWing && wing)) {
        cornersS += uav.turnS * Math.min(1, turnBetween(last.heading, heading) / (Math.PI / 2))
      }
      last = { heading, onWing: wing !== undefined }
      if (kind === 'pass') return
      spend(cornersS, uav.hoverPowerW)
      cornersS = 0
    }
    return legs.map((leg) => ({
      kind: leg.kind,
      mode: leg.mode,
      points: leg.path.map((at, index) => {
        if (index > 0) fly(leg, leg.path[index - 1], at)
        if (index === 1 && leg.kind === 'transition' && uav.fixedWing) {
          timeS += uav.fixedWing.transitionS
          batteryWh -= uav.fixedWing.transitionWh
        }
        return { ...inAir(at), timeS, batteryWh }
      }),
    }))
  }
}
