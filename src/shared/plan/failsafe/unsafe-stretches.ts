import { sumBy } from '../../collections'
import type { LocalFrame } from '../../geo/local-frame'
import type { Point3 } from '../flight/follow-ground'
import { HAZARDS, type UnsafeStretch } from '../plan'
import { flownM, type Origin } from './origins'
import { meets, type Outcome, type Return } from './returns'

/** Each unbroken run of the flight whose returns meet a hazard. */
export function unsafeStretches(frame: LocalFrame, { returns, returnZ }: Outcome): UnsafeStretch[] {
  return HAZARDS.flatMap((hazard) => {
    const runs: Return[][][] = [[]]
    for (const own of returns) {
      const unsafe = own.filter((each) => meets(hazard, each, returnZ))
      if (unsafe.length > 0) runs[runs.length - 1].push(unsafe)
      else runs.push([])
    }
    return runs
      .filter((run) => run.length > 0)
      .map((run) => {
        const origins = run.map(([{ origin }]) => origin)
        return {
          hazard,
          zones: hazard === 'zone' ? [...new Set(run.flat().flatMap(({ limits }) => limits.zone ?? []))] : [],
          path: cornersOf(origins).map(({ x, y, z }) => ({ ...frame.toLatLon({ x, y }), altM: z })),
          lengthM: sumBy(origins, flownM),
        }
      })
  })
}

function cornersOf(origins: Origin[]): Point3[] {
  const ends = origins.filter(({ endsSegment }, index) => endsSegment || index === origins.length - 1)
  return [origins[0].from, ...ends.map(({ to }) => to)]
}
