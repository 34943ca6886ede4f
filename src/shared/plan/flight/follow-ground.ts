import { pairs } from '../../collections'
import { between, distance, type Point } from '../../geo/point'
import type { FollowedGround } from './followed-ground'
import type { HeightBand } from './height-band'

const FINER_STEPS = 3
const FINEST_STEP_M = 0.005

/** `z` is above mean sea level. */
export interface Point3 extends Point {
  readonly z: number
}

export interface Following {
  ground: FollowedGround
  band: HeightBand
  startZ: number
  endZ: number
  /** Metres of height for each metre flown. */
  steepestUp: number
  steepestDown: number
}

interface Sample extends Point {
  alongM: number
  isVertex: boolean
  idealZ: number
  lowZ: number
  highZ: number
}

/** The path with heights, in few straight pieces that stay in the band. Undefined where the ground is too steep. */
export function followGround(path: readonly Point[], following: Following): Point3[] | undefined {
  const { ground, startZ, endZ, steepestUp, steepestDown } = following
  if (ground.relief.isFlat) return path.map(({ x, y }) => ({ x, y, z: startZ }))
  const samples = sampleBand(path, following)
  const last = samples.length - 1
  samples[last].lowZ = samples[last].highZ = endZ

  // Narrowed from the far end, the band holds only heights from which the rest can be flown.
  for (let index = last - 1; index >= 0; index--) {
    const sample = samples[index]
    const next = samples[index + 1]
    sample.lowZ = Math.max(sample.lowZ, next.lowZ - steepestUp * (next.alongM - sample.alongM))
    sample.highZ = Math.min(sample.highZ, next.highZ + steepestDown * (next.alongM - sample.alongM))
  }

  const points: Point3[] = [{ x: path[0].x, y: path[0].y, z: startZ }]
  for (let first = 0, z = startZ; first < last;) {
    const line = longestLine(samples, first, z, following)
    if (!line) return undefined
    for (let index = first + 1; index <= line.last; index++) {
      const { x, y, alongM, isVertex } = samples[index]
      if (isVertex || index === line.last) points.push({ x, y, z: z + line.slope * (alongM - samples[first].alongM) })
    }
    first = line.last
    z = points[points.length - 1].z
  }
  return points
}

function sampleBand(path: readonly Point[], { ground, band }: Following): Sample[] {
  const samples: Sample[] = []

  /** Adds the samples after `from`, and narrows the band at `from` for the ground beyond it. */
  function sampleBetween(from: Point, to: Point, startM: number, steps: number): void {
    const stepM = distance(from, to) / steps
    const { trueM, raisesM } = ground.along(from, to, steps)
    // Between samples, the ground strays from their chord by less than it bends at them.
    // Those of the ground and of its raise are added, so that they cannot hide each other.
    const bendAt = (step: number): number => {
      const middle = Math.min(steps - 1, Math.max(1, step))
      return bendOf(trueM, middle) + bendOf(raisesM, middle)
    }
    for (let step = 1; step <= steps; step++) {
      const bendBeforeM = bendAt(step - 1)
      const bendM = bendAt(step)
      const place = between(from, to, step / steps)
      // The raise bends where it begins or ends, even if three samples of it happen to lie in a line.
      const onsetM = raisesM[step - 1] === 0 || raisesM[step] === 0 ? raisesM[step - 1] + raisesM[step] : 0
      if (Math.max(bendBeforeM, bendM, onsetM) > band.halfM && stepM >= FINER_STEPS * FINEST_STEP_M) {
        // At the top or foot of a cliff it may stray right out of the band, so the place of the bend is sought.
        sampleBetween(between(from, to, (step - 1) / steps), place, startM + (step - 1) * stepM, FINER_STEPS)
      } else {
        narrow(samples[samples.length - 1], band.halfM - bendBeforeM)
        samples.push(sampleAt(place, startM + step * stepM, trueM[step] + raisesM[step] + band.middleM))
        narrow(samples[samples.length - 1], band.halfM - bendM)
      }
    }
  }

  samples.push(sampleAt(path[0], 0, ground.heightAt(path[0]) + band.middleM))
  for (const segment of pairs(path)) {
    for (const [from, to] of ground.piecesOf(...segment)) {
      // At least two steps, so that a crest within a short segment shows as a bend.
      const steps = Math.max(2, Math.ceil(distance(from, to) / ground.relief.sampleStepM))
      sampleBetween(from, to, samples[samples.length - 1].alongM, steps)
    }
    samples[samples.length - 1].isVertex = true
  }
  return samples
}

function bendOf(heightsM: number[], step: number): number {
  return Math.abs(heightsM[step - 1] - 2 * heightsM[step] + heightsM[step + 1])
}

function sampleAt({ x, y }: Point, alongM: number, idealZ: number): Sample {
  return { x, y, alongM, isVertex: false, idealZ, lowZ: -Infinity, highZ: Infinity }
}

function narrow(sample: Sample, halfM: number): void {
  sample.lowZ = Math.max(sample.lowZ, sample.idealZ - Math.max(0, halfM))
  sample.highZ = Math.min(sample.highZ, sample.idealZ + Math.max(0, halfM))
}

/** The straight line from a sample that stays in the band longest, and ends as near the ideal height as it can. */
function longestLine(
  samples: Sample[],
  first: number,
  z: number,
  { steepestUp, steepestDown }: Following,
): { last: number; slope: number } | undefined {
  let least = -steepestDown
  let most = steepestUp
  let last = first
  let slope = 0
  for (let index = first + 1; index < samples.length; index++) {
    const { alongM, lowZ, highZ, idealZ } = samples[index]
    const runM = alongM - samples[first].alongM
    least = Math.max(least, (lowZ - z) / runM)
    most = Math.min(most, (highZ - z) / runM)
    if (!(least <= most + 1e-9)) break
    last = index
    slope = Math.min(most, Math.max(least, (idealZ - z) / runM))
  }
  return last > first ? { last, slope } : undefined
}
