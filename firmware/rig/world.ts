import { distance } from '@shared/geo/point'
import { START_AMSL_M, type Ground } from '../site'
import { Pack } from './pack'
import { Radio, type LinkQuality } from './radio'
import { NO_SHIFT, shifted, shiftedReport } from './shift'
import type { Place, Simulator, Truth } from './simulator'

/** How far from the UGV's middle an aircraft counts as on its deck. */
export const DECK_RADIUS_M = 2.5
const MOST_AHEAD_S = 0.5
const PARKED_MPS = 0.05
const SHORTEST_RIDE_M = 1

export interface WorldOptions {
  uav: Simulator
  ugv: Simulator
  ground: Ground
  chargerW: number
  link?: LinkQuality
}

/** The truth at one moment. */
export interface Sample extends Truth {
  timeS: number
  aglM: number
  isArmed: boolean
  charge: number
  fromUgvM: number
}

/** Joins two simulators that know nothing of each other: one clock, one ground, a deck and its charger. */
export class World {
  readonly radios: Record<'uav' | 'ugv', Radio>
  hasRc = true
  onSample: (sample: Sample) => void = () => undefined
  private readonly pack = new Pack()
  /** Where the UGV stood when the aircraft's simulator was last truly on it. */
  private boardedAt?: Place

  constructor(private readonly options: WorldOptions) {
    const { uav, ugv, link } = options
    this.radios = { uav: new Radio(uav.stationPort, link), ugv: new Radio(ugv.stationPort, link) }
    this.radios.uav.rewrite = (frame) => shiftedReport(frame, this.carried, ugv.truth)
    this.radios.ugv.rewrite = (frame) => shiftedReport(frame, this.ugvLift)
    uav.onTick = (stepS) => this.stepUav(stepS)
    ugv.onTick = (stepS) => {
      this.radios.ugv.advance(stepS)
      this.keepPace()
    }
    for (const vehicle of [uav, ugv]) vehicle.start({ x: 0, y: 0, amslM: START_AMSL_M })
  }

  get timeS(): number {
    return this.options.ugv.timeS
  }

  /** Starts the aircraft's firmware again, where the aircraft truly is. */
  reboot(): void {
    const { uav, ground } = this.options
    if (!uav.truth) return
    const place = shifted(uav.truth, this.carried)
    this.boardedAt &&= this.ugvPlace
    void uav.restart({ ...place, amslM: ground.amslM(place) })
  }

  /** The rover's simulator knows only level ground. */
  private get ugvLift(): Place {
    const { ugv, ground } = this.options
    if (!ugv.truth || ground.riseM === 0) return NO_SHIFT
    return { ...NO_SHIFT, amslM: ground.amslM(ugv.truth) - START_AMSL_M }
  }

  private get ugvPlace(): Place | undefined {
    const { truth } = this.options.ugv
    return truth && shifted(truth, this.ugvLift)
  }

  /** No simulator can be carried. On a ride its reports are shifted, and it is started again where the ride ends. */
  private get carried(): Place {
    const [from, to] = [this.boardedAt, this.ugvPlace]
    if (!from || !to || distance(from, to) < SHORTEST_RIDE_M) return NO_SHIFT
    return { x: to.x - from.x, y: to.y - from.y, amslM: to.amslM - from.amslM }
  }

  private stepUav(stepS: number): void {
    const { uav, ugv, ground, chargerW } = this.options
    this.radios.uav.advance(stepS)
    this.keepPace()
    this.pack.draw(uav.currentA(this.pack), stepS)
    uav.feed(this.pack, this.hasRc)
    if (!uav.truth || !ugv.truth) return

    const truth = shifted(uav.truth, this.carried)
    const fromUgvM = distance(truth, ugv.truth)
    const isOnDeck = !uav.isArmed && fromUgvM <= DECK_RADIUS_M
    this.boardedAt = isOnDeck ? (this.boardedAt ?? this.ugvPlace) : undefined
    if (isOnDeck) this.pack.recharge(chargerW, stepS)
    const aglM = truth.amslM - ground.amslM(truth)
    this.onSample({ ...truth, timeS: this.timeS, aglM, isArmed: uav.isArmed, charge: this.pack.charge, fromUgvM })
    if (this.carried !== NO_SHIFT && Math.hypot(ugv.truth.northMps, ugv.truth.eastMps) < PARKED_MPS) this.reboot()
  }

  private keepPace(): void {
    const { uav, ugv } = this.options
    if (!uav.truth || !ugv.truth) uav.timeS = ugv.timeS
    uav.hold(uav.timeS - ugv.timeS > MOST_AHEAD_S)
    ugv.hold(ugv.timeS - uav.timeS > MOST_AHEAD_S)
  }
}
