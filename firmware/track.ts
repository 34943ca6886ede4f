import { between, distance, type Point } from '@shared/geo/point'
import { gapBetween, type Box, type Segment } from '@shared/geo/polygon'
import type { Sample } from './rig/world'

const AIRBORNE_AGL_M = 2
const CONTACT_AGL_M = 0.3
/** A touchdown's speed is the greatest in this many samples before it. */
const APPROACH_SAMPLES = 5
const STRIP_STEP_M = 5
const SURVEY_AGL_TOLERANCE_M = 15

export interface Touchdown {
  timeS: number
  speedMps: number
  /** Above 0 if the simulator's floor stopped it short of the site's ground. */
  aglM: number
  /** Above the take-off. */
  riseM: number
  fromUgvM: number
  /** From the nearest rally point or landing that the aircraft held; null if it held none. */
  fromSafePlaceM: number | null
}

export interface TrackOptions {
  strips: Segment[]
  /** How far to the side of a strip still surveys it. */
  reachM: number
  surveyAglM: number
  zone: Box
  safePlaces: () => Point[]
}

/** What the aircraft truly did. */
export class Track {
  readonly touchdowns: Touchdown[] = []
  isAirborne = false
  lowestCharge = 1
  /** 0 once it has been inside. */
  fromZoneM = Infinity
  private readonly stripPoints: number
  private unsurveyed: Point[]
  private takeoffAmslM = 0
  private recent: Sample[] = []

  constructor(private readonly options: TrackOptions) {
    this.unsurveyed = options.strips.flatMap(([from, to]) => {
      const count = Math.ceil(distance(from, to) / STRIP_STEP_M)
      return Array.from({ length: count }, (_, step) => between(from, to, (step + 0.5) / count))
    })
    this.stripPoints = this.unsurveyed.length
  }

  get coverage(): number {
    return 1 - this.unsurveyed.length / this.stripPoints
  }

  add(sample: Sample): void {
    const { zone, reachM, surveyAglM } = this.options
    const { x, y, amslM, aglM, isArmed, charge } = sample
    this.recent = [...this.recent.slice(-APPROACH_SAMPLES), sample]
    this.lowestCharge = Math.min(this.lowestCharge, charge)
    this.fromZoneM = Math.min(this.fromZoneM, gapBetween(zone, { minX: x, maxX: x, minY: y, maxY: y }))
    if (Math.abs(aglM - surveyAglM) <= SURVEY_AGL_TOLERANCE_M)
      this.unsurveyed = this.unsurveyed.filter((point) => distance(point, sample) > reachM)
    if (!this.isAirborne && aglM <= CONTACT_AGL_M) this.takeoffAmslM = amslM
    const hasStopped = !isArmed && speedOf(sample) < 0.1
    if (isArmed && aglM > AIRBORNE_AGL_M) this.isAirborne = true
    else if (this.isAirborne && (aglM <= CONTACT_AGL_M || hasStopped)) this.touchDown(sample)
  }

  private touchDown(sample: Sample): void {
    const { timeS, amslM, aglM, fromUgvM } = sample
    const speedMps = Math.max(...this.recent.map(speedOf))
    const gapsM = this.options.safePlaces().map((place) => distance(place, sample))
    const fromSafePlaceM = gapsM.length > 0 ? Math.min(...gapsM) : null
    this.touchdowns.push({ timeS, speedMps, aglM, riseM: amslM - this.takeoffAmslM, fromUgvM, fromSafePlaceM })
    this.isAirborne = false
  }
}

function speedOf({ northMps, eastMps, downMps }: Sample): number {
  return Math.hypot(northMps, eastMps, downMps)
}
