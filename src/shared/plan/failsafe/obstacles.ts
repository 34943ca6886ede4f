import { pairs } from '../../collections'
import { distance, type Point } from '../../geo/point'
import { Region } from '../../geo/region'
import { GroundRaster } from '../flight/ground-raster'
import type { Job } from '../job'
import { THINNING_M } from '../zones/lay-out-zones'
import type { Origin } from './origins'
import type { ReturnPart, ReturnRules, Target } from './return-rules'
import { ZoneEdges } from './zone-edges'

/** A return that passes the ceiling by less is warned of, but is not worth a landing away from the UGV. */
const SLIGHTLY_HIGH_M = 10
/** A take-off or landing this near to its target just comes down on it. */
const OVERHEAD_M = 20
const CELL_M = { least: 10, most: 40, acrossSite: 200 }
const LONGEST_AMONG_ZONES_M = 40
/** Of the no-fly margin. A flight runs right along the whole margin, so hardly a return from beside a zone would keep that. */
const MARGIN_KEPT = 0.5

/** What stands in the way of one return, and the return altitudes that are clear. */
export interface Limits {
  /** The name of a no-fly zone in the way. */
  zone?: string
  leavesFence: boolean
  /** For the clearance. */
  leastZ: number
  /** For the ceiling, and for slightly more. */
  mostZ: number
  tolerableZ: number
  highestGroundZ: number
}

/** The ground, the ceiling, the zones and the site's fence, as returns meet them. */
export class Obstacles {
  /** A return is traced from the middle of a piece this long, with room for one from either end. */
  readonly pieceM: number
  private readonly raster?: GroundRaster
  private readonly zones: ZoneEdges
  private readonly fences: Region[]

  constructor(private readonly job: Job) {
    const { scene, site, settings, airspace, relief } = job
    const cellM = Math.min(CELL_M.most, Math.max(CELL_M.least, (2 * scene.radiusM) / CELL_M.acrossSite))
    this.pieceM = Math.min(2 * cellM, airspace.isOpen ? Infinity : LONGEST_AMONG_ZONES_M)
    this.zones = new ZoneEdges(scene.noFly, MARGIN_KEPT * settings.limits.noFlyMarginM + THINNING_M)
    this.raster = relief.isFlat ? undefined : new GroundRaster(relief, cellM, (this.pieceM + cellM) / 2)
    this.fences = site.fence.map((ring) => new Region([ring.map(scene.frame.toLocal)]))
  }

  get isEmpty(): boolean {
    return !this.raster && this.job.airspace.isOpen && this.fences.length === 0
  }

  isWithinFence(place: Point): boolean {
    return this.fences.every((fence) => fence.contains(place))
  }

  limitsOf(origin: Origin, target: Target, rules: ReturnRules): Limits {
    const limits: Limits = {
      zone: undefined,
      leavesFence: false,
      leastZ: -Infinity,
      mostZ: Infinity,
      tolerableZ: Infinity,
      highestGroundZ: target.z,
    }
    if (origin.heading === undefined && distance(origin, target) <= OVERHEAD_M) return limits
    for (const part of rules.partsOf(origin, target)) {
      limits.zone ??= this.zones.find(origin, part.track)
      limits.leavesFence ||= this.leavesFence(part.track)
      if (this.raster) this.narrow(limits, part, this.raster)
    }
    // The fence has no margin to spare for the piece's length.
    limits.leavesFence ||= this.leavesFence([origin.from, target, origin.to])
    return limits
  }

  private leavesFence(track: Point[]): boolean {
    return this.fences.some((fence) => fence.crosses(track) || !fence.contains(track[0]))
  }

  private narrow(limits: Limits, part: ReturnPart, raster: GroundRaster): void {
    const { clearanceM, ceilingM } = this.job.settings.limits
    let startM = 0
    for (const [from, to] of pairs(part.track)) {
      const lengthM = distance(from, to)
      const steps = Math.ceil(lengthM / raster.cellM) || 1
      for (let step = 0; step <= steps; step++) {
        const share = step / steps
        // The ground in a cell may be met that much sooner, with less time to climb or descend.
        const alongM = Math.max(0, startM + share * lengthM - raster.reachM)
        const { lowM, highM } = raster.rangeAt(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y))
        limits.leastZ = Math.max(limits.leastZ, part.leastFor(alongM, highM + clearanceM))
        limits.mostZ = Math.min(limits.mostZ, part.mostFor(alongM, lowM + ceilingM))
        limits.tolerableZ = Math.min(limits.tolerableZ, part.mostFor(alongM, lowM + ceilingM + SLIGHTLY_HIGH_M))
        limits.highestGroundZ = Math.max(limits.highestGroundZ, highM)
      }
      startM += lengthM
    }
  }
}
