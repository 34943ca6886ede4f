import { formatLatLon, type LatLon } from '../../geo/earth'
import type { FixedWing, UavProfile } from '../../project/vehicles'
import type { FlightMode } from '../plan'
import { isOnWing, LEAST_LENGTH_M, turnDeg, type Replay, type Segment } from './replay'
import { allowanceM, figure, lastOf, type Faults } from './violation'

const CHORD_ARC_DEG = 30
/** Segments this close in heading are one straight line, with vertices on it to follow the terrain. */
const STRAIGHT_DEG = 0.02

export function* modeFaults({ name, sortie, segments }: Replay, { fixedWing }: UavProfile): Faults {
  let mode: FlightMode = 'multirotor'
  let run: Segment[] = []
  let next = 0
  for (const leg of sortie.legs) {
    const own = segments.slice(next, (next += leg.points.length - 1))
    const where = `its ${leg.kind} at ${formatLatLon(leg.points[0])}`
    if ((leg.kind === 'transition') === (leg.mode === mode)) {
      yield `${name} ${leg.mode === mode ? 'does not change mode in' : 'changes mode with no transition for'} ${where}.`
    }
    mode = leg.mode
    if (!isOnWing(leg)) continue
    if (!fixedWing) return yield `${name} needs a wing for ${where}, and the aircraft has none.`
    if (['takeoff', 'wait', 'landing'].includes(leg.kind)) yield `${name} is on the wing for ${where}.`
    if (leg.kind === 'transition' && !isStraightRun(own, fixedWing.transitionM)) {
      yield `${name} has no straight run of ${figure(fixedWing.transitionM, 'm')} for ${where}.`
    }
    run.push(...own)
    if (mode === 'fixed-wing') continue
    yield* slopeFaults(name, run, fixedWing)
    yield* turnFaults(name, run, fixedWing)
    run = []
  }
}

function isStraightRun(segments: Segment[], leastM: number): boolean {
  const chords = chordsOf(segments)
  return chords.length === 1 && chords[0].lengthM >= leastM - allowanceM(leastM)
}

function* slopeFaults(name: string, run: Segment[], { climbMps, descentMps }: FixedWing): Faults {
  for (const { from, to, levelS } of run) {
    const riseM = to.altM - from.altM
    const mostM = levelS * (riseM > 0 ? climbMps : descentMps)
    if (Math.abs(riseM) <= mostM + allowanceM(mostM)) continue
    const change = `${riseM > 0 ? 'climbs' : 'descends'} ${figure(Math.abs(riseM), 'm')}`
    yield `${name} ${change} on the wing from ${formatLatLon(from)}, where it can manage ${figure(mostM, 'm')}.`
  }
}

function* turnFaults(name: string, run: Segment[], { turnRadiusM }: FixedWing): Faults {
  // A chord leaves its arc's tangent by half the arc's angle, at each end.
  const halfArcDeg = ({ lengthM }: Chord): number =>
    Math.min(CHORD_ARC_DEG / 2, (Math.asin(Math.min(1, lengthM / (2 * turnRadiusM))) * 180) / Math.PI)
  const chords = chordsOf(run)
  for (let index = 1; index < chords.length; index++) {
    const { start, turnedDeg } = chords[index]
    const mostDeg = halfArcDeg(chords[index - 1]) + halfArcDeg(chords[index])
    if (turnedDeg <= mostDeg * 1.001 + STRAIGHT_DEG) continue
    yield (
      `${name} turns ${turnedDeg.toFixed(1)}° on the wing at ${formatLatLon(start)}, ` +
      `where a radius of ${figure(turnRadiusM, 'm')} allows ${mostDeg.toFixed(1)}°.`
    )
  }
}

interface Chord {
  start: LatLon
  lengthM: number
  /** From the heading at the end of the chord before. */
  turnedDeg: number
}

function chordsOf(segments: Segment[]): Chord[] {
  const chords: Chord[] = []
  // Carried along the chord, so that many slight bends add up to a vertex.
  let headingDeg = NaN
  for (const { from, lengthM, startDeg, endDeg } of segments) {
    if (lengthM < LEAST_LENGTH_M) continue
    const turnedDeg = turnDeg(headingDeg, startDeg)
    if (turnedDeg <= STRAIGHT_DEG) {
      lastOf(chords).lengthM += lengthM
      headingDeg += endDeg - startDeg
    } else {
      chords.push({ start: from, lengthM, turnedDeg })
      headingDeg = endDeg
    }
  }
  return chords
}
