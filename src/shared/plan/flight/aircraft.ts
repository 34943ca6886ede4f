import { minBy } from '../../collections'
import { InfeasibleError } from '../../errors'
import type { LocalFrame } from '../../geo/local-frame'
import type { Point } from '../../geo/point'
import type { Settings } from '../../project/settings'
import { usableWh, type FixedWing, type UavProfile } from '../../project/vehicles'
import type { FlightMode } from '../plan'

const SECONDS_PER_HOUR = 3600

/** The least ground speed straight into the wind that counts as beating it. */
const HEADWAY_MPS = 1

/** The last part of every landing, above the deck. */
export const FINAL_DESCENT = { heightM: 10, speedMps: 0.5 }

export interface Cost {
  timeS: number
  wh: number
}

export type Performance = Pick<FixedWing, 'speedMps' | 'powerW' | 'climbMps' | 'descentMps'>

/** What flying costs this aircraft in this wind. The rules are those of docs/plan-rules.md. */
export class Aircraft {
  readonly profile: UavProfile
  readonly windMps: number
  readonly modes: FlightMode[]
  /** The mode in which a long flight costs least. */
  readonly cruiseMode: FlightMode
  readonly usableWh: number
  /** Seconds of charging for each watt-hour; a swap takes the same time whatever was used. */
  readonly chargeSPerWh: number
  readonly swapS: number
  readonly takeoff: Cost
  readonly landing: Cost
  /** What a change of mode costs beyond cruising its run. */
  readonly transition: Cost
  /** One take-off and one landing. */
  readonly vertical: Cost
  /** What a watt-hour costs in the long run: its charging, and its share of a stop. */
  private readonly sPerWh: number
  private readonly leastPerMetre: Cost
  private readonly windFromDeg: number

  constructor(
    { uav, wind }: Pick<Settings, 'uav' | 'wind'>,
    private readonly frame: LocalFrame,
    readonly heightM: number,
  ) {
    this.profile = uav
    this.windMps = wind.speedMps
    this.windFromDeg = wind.fromDeg
    this.modes = uav.fixedWing ? ['multirotor', 'fixed-wing'] : ['multirotor']
    this.usableWh = usableWh(uav)
    this.chargeSPerWh = uav.recharge.kind === 'charge' ? SECONDS_PER_HOUR / uav.recharge.powerW : 0
    this.swapS = uav.recharge.kind === 'swap' ? uav.recharge.seconds : 0
    this.takeoff = add(this.hover(uav.takeoffS + heightM / uav.climbMps), { timeS: 0, wh: this.climbWh(heightM) })
    this.landing = this.landingFrom(heightM)
    this.transition = { timeS: uav.fixedWing?.transitionS ?? 0, wh: uav.fixedWing?.transitionWh ?? 0 }
    this.vertical = add(this.takeoff, this.landing)
    this.sPerWh = this.chargeSPerWh + (this.vertical.timeS + this.swapS) / this.usableWh
    this.cruiseMode = minBy(this.modes, (mode) => this.weigh(this.cruise(mode, 1))) ?? 'multirotor'
    const downwind = this.modes.map((mode) => this.downwind(mode))
    this.leastPerMetre = {
      timeS: Math.min(...downwind.map(({ timeS }) => timeS)),
      wh: Math.min(...downwind.map(({ wh }) => wh)),
    }
    this.checkWind()
  }

  /** Time and energy as one figure in seconds, for choosing between ways to fly. */
  weigh({ timeS, wh }: Cost): number {
    return timeS + wh * this.sPerWh
  }

  /** A flight's time, and the time to charge what it uses. */
  withCharging({ timeS, wh }: Cost): number {
    return timeS + wh * this.chargeSPerWh
  }

  performance(mode: FlightMode): Performance {
    return (mode === 'fixed-wing' && this.profile.fixedWing) || this.profile
  }

  /** The radius over the ground that can be held all the way round, the downwind side included. */
  get turnRadiusM(): number {
    const { fixedWing } = this.profile
    return fixedWing ? fixedWing.turnRadiusM * (1 + this.windMps / fixedWing.speedMps) ** 2 : 0
  }

  groundSpeedMps(mode: FlightMode, at: Point, heading: number): number {
    const { speedMps } = this.performance(mode)
    if (this.windMps === 0) return speedMps
    const offWind = heading - this.frame.headingAt(at, this.windFromDeg)
    return Math.sqrt(speedMps ** 2 - (this.windMps * Math.sin(offWind)) ** 2) - this.windMps * Math.cos(offWind)
  }

  /** A straight segment that would take `levelS` if it were level. */
  segment(mode: FlightMode, levelS: number, riseM = 0): Cost {
    const { powerW, climbMps, descentMps } = this.performance(mode)
    const timeS = Math.max(levelS, riseM / climbMps, -riseM / descentMps)
    return { timeS, wh: (powerW * timeS) / SECONDS_PER_HOUR + this.climbWh(Math.max(0, riseM)) }
  }

  /** Level flight in still air. */
  cruise(mode: FlightMode, metres: number): Cost {
    return this.segment(mode, metres / this.performance(mode).speedMps)
  }

  /** No flight over this distance takes less time, or less energy: the better mode, straight downwind. */
  leastFor(metres: number): Cost {
    return { timeS: metres * this.leastPerMetre.timeS, wh: metres * this.leastPerMetre.wh }
  }

  /** The least that a metre costs in one mode. */
  downwind(mode: FlightMode): Cost {
    return this.segment(mode, 1 / (this.performance(mode).speedMps + this.windMps))
  }

  /** How far the usable battery goes in level flight and still air. */
  rangeM(mode: FlightMode): number {
    return this.usableWh / this.cruise(mode, 1).wh
  }

  corner(angle: number): Cost {
    return this.hover(this.profile.turnS * Math.min(1, angle / (Math.PI / 2)))
  }

  hover(timeS: number): Cost {
    return { timeS, wh: (this.profile.hoverPowerW * timeS) / SECONDS_PER_HOUR }
  }

  /** The profile's `landingS` includes the slow last metres, so they count only where they take longer than that. */
  landingFrom(heightM: number, slowM = FINAL_DESCENT.heightM): Cost {
    const { landingS, descentMps } = this.profile
    const slowingS = Math.min(heightM, slowM) * (1 / FINAL_DESCENT.speedMps - 1 / descentMps)
    return this.hover(heightM / descentMps + Math.max(landingS, slowingS))
  }

  private climbWh(metres: number): number {
    const { climbPowerW, hoverPowerW, climbMps } = this.profile
    return ((climbPowerW - hoverPowerW) * metres) / climbMps / SECONDS_PER_HOUR
  }

  private checkWind(): void {
    if (this.windMps === 0) return
    for (const mode of this.modes) {
      const { speedMps } = this.performance(mode)
      if (this.windMps + HEADWAY_MPS <= speedMps) continue
      throw new InfeasibleError(
        `The aircraft cannot beat a wind of ${this.windMps} m/s: its ${mode} airspeed is ${speedMps} m/s. ` +
          `Raise that to ${Math.ceil(10 * (this.windMps + HEADWAY_MPS)) / 10} m/s or more, or wait for less wind.`,
      )
    }
  }
}

export const FREE: Cost = { timeS: 0, wh: 0 }

export function add(a: Cost, b: Cost): Cost {
  return { timeS: a.timeS + b.timeS, wh: a.wh + b.wh }
}
