import type { Station } from './rig/station'
import type { Sample, World } from './rig/world'
import type { Action, Cue, Scenario } from './scenarios'
import type { Track } from './track'

/** The middle of the first of a small job's two strips. */
const MID_PASS_COVERAGE = 0.25
const SURVEYED_COVERAGE = 0.95
const LOW_AGL_M = 15

/** Plays a scenario's steps, each when its cue comes. */
export class Script {
  stepsDone = 0
  lastStepS = 0
  private linesSinceStep: string[] = []

  constructor(
    private readonly steps: Scenario['steps'],
    private readonly run: { world: World; station: Station; track: Track },
  ) {}

  hear(line: string): void {
    this.linesSinceStep.push(line)
  }

  /** Returns what it did, if anything. */
  step(sample: Sample): Action | undefined {
    if (this.stepsDone === this.steps.length) return undefined
    const [cue, action] = this.steps[this.stepsDone]
    if (!this.hasCome(cue, sample)) return undefined
    this.stepsDone++
    this.lastStepS = sample.timeS
    this.linesSinceStep = []
    this.act(action)
    return action
  }

  private hasCome(cue: Cue, { timeS, aglM, downMps, isArmed }: Sample): boolean {
    const { isAirborne, coverage, touchdowns } = this.run.track
    if (typeof cue === 'number') return timeS - this.lastStepS >= cue
    if (cue instanceof RegExp) return isAirborne && this.linesSinceStep.some((line) => cue.test(line))
    switch (cue) {
      case 'climbing':
        return isAirborne && aglM > LOW_AGL_M
      case 'mid-pass':
        return coverage >= MID_PASS_COVERAGE
      case 'surveyed':
        return coverage >= SURVEYED_COVERAGE
      case 'descending':
        return isAirborne && coverage > 0 && aglM < LOW_AGL_M && downMps > 0
      case 'on the deck':
        return touchdowns.length > 0 && !isArmed
    }
  }

  private act(action: Action): void {
    const { world, station } = this.run
    switch (action) {
      case 'cut the links':
        world.radios.uav.isCut = true
        world.radios.ugv.isCut = true
        break
      case "cut the UGV's link":
        world.radios.ugv.isCut = true
        break
      case 'lose RC':
        world.hasRc = false
        break
      case 'reboot':
        world.reboot()
        break
      default:
        station.type(action)
    }
  }
}
