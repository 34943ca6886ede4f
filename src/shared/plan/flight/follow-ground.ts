import { between, distance, type Point } from '../../geo/point'
import type { HeightBand } from './height-band'
import type { Relief } from './relief'

/** `z` is above mean sea level. */
export interface Point3 extends Point {
  readonly z: number
}

export interface Following {
  relief: Relief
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
  const { relief, startZ, endZ, steepestUp, steepestDown } = following
  if (relief.isFlat) return path.map(({ x, y }) => ({ x, y, z: startZ }))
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

function sampleBand(path: readonly Point[], { relief, band }: Following): Sample[] {
  const samples: Sample[] = []
  let alongM = 0
  for (let end = 1; end < path.length; end++) {
    const lengthM = distance(path[end - 1], path[end])
    // At least two steps, so that a crest within a short segment shows as a bend.
    const steps = Math.max(2, Math.ceil(lengthM / relief.sampleStepM))
    const ground = relief.heightsAlong(path[end - 1], path[end], steps)
    for (let step = end === 1 ? 0 : 1; step <= steps; step++) {
      // Between samples, the ground strays from their chord by less than it bends at them.
      const middle = Math.min(steps - 1, Math.max(1, step))
      const halfM = Math.max(0, band.halfM - Math.abs(ground[middle - 1] - 2 * ground[middle] + ground[middle + 1]))
      const idealZ = ground[step] + band.middleM
      const { x, y } = between(path[end - 1], path[end], step / steps)
      const sampleM = alongM + (lengthM * step) / steps
      samples.push({
        x,
        y,
        alongM: sampleM,
        isVertex: step === steps,
        idealZ,
        lowZ: idealZ - halfM,
        highZ: idealZ + halfM,
      })
    }
    alongM += lengthM
  }
  return samples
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
