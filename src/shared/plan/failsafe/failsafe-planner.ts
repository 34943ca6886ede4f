import { minBy, sumBy } from '../../collections'
import type { Position } from '../../geo/earth'
import type { Point3 } from '../flight/follow-ground'
import type { Job } from '../job'
import { takeoffOf, touchdownOf, type Failsafe, type Flown, type Sortie } from '../plan'
import { copterRules, quadPlaneRules } from './ardupilot'
import { chooseTargets } from './choose-targets'
import { Obstacles } from './obstacles'
import { originsOf, type Origin } from './origins'
import { px4Rules } from './px4'
import { usualReturnHeightM } from './rally-points'
import type { Landmarks, ReturnRules, Target } from './return-rules'
import { Returns } from './returns'
import { unsafeStretches } from './unsafe-stretches'

/** What may be added to PX4's usual return height, where the terrain calls for it. */
const RAISES_M = [0, 20, 40, 60, 100, 150, 200, 300]

interface Choice {
  returns: Returns
  origins: Origin[]
  targets: Target[]
}

/** Chooses rally points and return altitudes, and finds the stretches from which a return is still not clear. */
export class FailsafePlanner {
  private readonly obstacles: Obstacles

  constructor(private readonly job: Job) {
    this.obstacles = new Obstacles(job)
  }

  /** `setHeightM` is PX4's return height, where the aircraft has been given one already. */
  forSorties(sorties: Sortie[], setHeightM?: number): Sortie[] {
    const chooseAll = (heightM: number): Choice[] =>
      sorties.map((sortie) => this.choose(sortie, takeoffOf(sortie), heightM))
    const firstM = setHeightM ?? usualReturnHeightM(this.job.settings)
    const first = chooseAll(firstM)
    const bestM = setHeightM ?? this.bestHeightM(first, firstM)
    const choices = bestM === firstM ? first : chooseAll(bestM)
    return sorties.map((sortie, index) => ({ ...sortie, failsafe: this.describe(choices[index]) }))
  }

  /** For an aircraft that is in the air, and was armed at `home`. */
  forDiversion(diversion: Flown, home: Position, setHeightM: number): Failsafe {
    return this.describe(this.choose(diversion, home, setHeightM))
  }

  private choose(flight: Flown, home: Position, px4HeightM: number): Choice {
    const { job, obstacles } = this
    const local = (place: Position): Point3 => ({ ...job.scene.frame.toLocal(place), z: place.altM })
    const landmarks = { home: local(home), holdZ: flight.legs[flight.legs.length - 1].points[0].altM }
    const rules = this.rulesFor(landmarks, px4HeightM)
    const returns = new Returns({ ...landmarks, obstacles, rules, heightM: job.aircraft.heightM })
    const origins = obstacles.isEmpty ? [] : originsOf(flight, job.scene.frame, obstacles.pieceM)
    const rendezvous: Target = { ...local(touchdownOf(flight)), kind: 'rendezvous' }
    return { returns, origins, targets: chooseTargets(job, returns, origins, rendezvous) }
  }

  private rulesFor(landmarks: Landmarks, px4HeightM: number): ReturnRules {
    const { aircraft } = this.job
    if (aircraft.profile.autopilot === 'px4') return px4Rules(landmarks, aircraft, px4HeightM)
    return aircraft.profile.fixedWing ? quadPlaneRules(landmarks, aircraft) : copterRules(landmarks)
  }

  /** One height must serve every sortie. */
  private bestHeightM(choices: Choice[], usualM: number): number {
    if (this.job.relief.isFlat || choices[0].returns.options.rules.fixedHeightM === undefined) return usualM
    const costAt = (heightM: number): number =>
      sumBy(choices, ({ returns, origins, targets }) => returns.outcomeOf(origins, targets, heightM).cost)
    const heightsM = RAISES_M.map((raiseM) => usualM + raiseM)
    return minBy(heightsM, costAt) ?? usualM
  }

  private describe({ returns, origins, targets }: Choice): Failsafe {
    const outcome = returns.outcomeOf(origins, targets)
    return {
      rally: targets.map((target) => ({
        ...this.job.scene.frame.toLatLon(target),
        altM: target.z,
        returnAltM: outcome.returnZ.get(target) ?? NaN,
      })),
      unsafe: unsafeStretches(this.job.scene.frame, outcome),
    }
  }
}
