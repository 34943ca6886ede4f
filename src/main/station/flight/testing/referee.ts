import { sumBy } from '@shared/collections'
import { indexPoints } from '@shared/geo/nearest'
import { between, distance, type Point } from '@shared/geo/point'
import { Region } from '@shared/geo/region'
import { merged, solidOf } from '@shared/geo/solid'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { ringsOf } from '@shared/project/site'
import { avoidedZones } from '@shared/project/zones'
import { surveyPattern } from '@shared/survey/camera'
import type { World } from '../../../simulator/world'

const ROLLING_MPS = 0.05
const DECK_M = 1.5
const BESIDE_M = 5
const SAMPLE_M = 5

/** Judges a flight by the simulator's truth, never by what the station believes. */
export class Referee {
  readonly breaches = new Set<string>()
  lowestBattery = 1
  armings = 0
  private readonly photos: Point[] = []
  private readonly zones: Region
  private photosCounted = 0
  private wasArmed = false

  constructor(
    private readonly world: World,
    private readonly project: Project,
  ) {
    this.zones = new Region(
      merged(
        avoidedZones(project).flatMap((zone) =>
          solidOf(ringsOf(zone).map((ring) => ring.map(world.environment.frame.toLocal))),
        ),
      ),
    )
  }

  /** `meansGround` says that a landing off the UGVs has been chosen. */
  watch(meansGround: boolean): void {
    const { uav, ugvs, decks } = this.world
    const { body, autopilot } = uav
    const { phase } = autopilot.pilot
    const near = (limitM: number): typeof ugvs =>
      ugvs.filter((ugv) => distance(ugv.body.position, body.position) <= limitM)
    const isVertical = phase === 'takeoff' || phase === 'landing'
    const isDeckRolling = near(BESIDE_M).length > 0 && near(BESIDE_M).every((ugv) => ugv.body.speedMps > ROLLING_MPS)
    // A failsafe's return ends at a rally point, whether or not a UGV is there.
    const meansDeck = !meansGround && autopilot.mode.role === 'mission'
    const rules: [isBroken: boolean, name: string][] = [
      [isVertical && isDeckRolling, `a UGV moved during the ${phase}`],
      [body.motorsOn && (decks.carrier?.speedMps ?? 0) > ROLLING_MPS, 'a UGV carried an armed aircraft'],
      [phase === 'landing' && meansDeck && near(DECK_M).length === 0, 'it descended to a UGV that was not there'],
      [body.battery.fraction <= 0, 'the battery ran out'],
      [body.crashed, 'it crashed'],
      [body.airborne && this.zones.contains(body.position), 'it entered a no-fly zone'],
    ]
    for (const [isBroken, name] of rules) if (isBroken) this.breaches.add(name)
    this.lowestBattery = Math.min(this.lowestBattery, body.battery.fraction)
    if (body.motorsOn && !this.wasArmed) this.armings++
    this.wasArmed = body.motorsOn
    // The camera's count starts again with the autopilot.
    if (autopilot.camera.photos > this.photosCounted) this.photos.push(body.position)
    this.photosCounted = autopilot.camera.photos
  }

  /** The share of the strips' length that has a photo within half a spacing to the side, and one photo's step along. */
  coverageOf({ cells }: Plan): number {
    if (this.photos.length === 0) return 0
    const { spacingM, triggerDistanceM } = surveyPattern(this.project.settings)
    const { toLocal } = this.world.environment.frame
    const nearest = indexPoints(this.photos)
    const samples = cells.flatMap((cell) => {
      const [a, b] = [toLocal(cell.a), toLocal(cell.b)]
      const count = Math.ceil(distance(a, b) / SAMPLE_M)
      return Array.from({ length: count }, (_, step) => between(a, b, (step + 0.5) / count))
    })
    const reachM = Math.hypot(spacingM / 2, triggerDistanceM)
    return sumBy(samples, (sample) => Number(distance(sample, nearest(sample, 1)[0]) <= reachM)) / samples.length
  }
}
