import { ahead, distance, type Point, type Pose } from './point'

/** A turn to the left (1) or right (-1), or a straight (0). */
type Turn = -1 | 0 | 1

interface DubinsSegment {
  readonly turn: Turn
  readonly length: number
}

/** A path of bounded curvature: a turn, then a straight or a counter-turn, then a turn. */
export interface DubinsPath {
  readonly from: Pose
  readonly to: Pose
  readonly radius: number
  readonly segments: readonly DubinsSegment[]
  readonly length: number
}

type WordVisitor = (first: Turn, middle: Turn, last: Turn, firstM: number, middleM: number, lastM: number) => void

const FULL_TURN = 2 * Math.PI
const TOLERANCE = 1e-9
const SHORTEST_CHORD_M = 1e-6
const SIDES = [1, -1] as const

/** The angle turned to one side between two headings. Rounding must not make a full circle of no turn. */
function sweep(side: Turn, from: number, to: number): number {
  const angle = side * (to - from)
  const wrapped = angle - FULL_TURN * Math.floor(angle / FULL_TURN)
  return wrapped > FULL_TURN - TOLERANCE ? 0 : wrapped
}

/** Visits each of the six words that joins the poses. */
function visitWords(from: Pose, to: Pose, radius: number, visit: WordVisitor): void {
  if (radius === 0) return visit(1, 0, 1, 0, distance(from, to), 0)
  const fromLeftX = -radius * Math.sin(from.heading)
  const fromLeftY = radius * Math.cos(from.heading)
  const toLeftX = -radius * Math.sin(to.heading)
  const toLeftY = radius * Math.cos(to.heading)
  for (const first of SIDES) {
    for (const last of SIDES) {
      // From the centre of the first turn to the centre of the last.
      const dx = to.x - from.x + last * toLeftX - first * fromLeftX
      const dy = to.y - from.y + last * toLeftY - first * fromLeftY
      const gap = Math.sqrt(dx * dx + dy * dy)
      if (first !== last && gap < 2 * radius - TOLERANCE) continue
      const bearing = gap < TOLERANCE ? from.heading : Math.atan2(dy, dx)
      const straight = first === last ? gap : Math.sqrt(Math.max(0, gap * gap - 4 * radius * radius))
      const course = first === last ? bearing : bearing + first * Math.atan2(2 * radius, straight)
      const firstM = radius * sweep(first, from.heading, course)
      visit(first, 0, last, firstM, straight, radius * sweep(last, course, to.heading))
      if (first !== last || gap > 4 * radius) continue

      // Of the two circles that touch both turns, only the one flown for over half a turn can be shortest.
      const swing = Math.acos(gap / (4 * radius)) + Math.PI / 2
      const intoM = radius * sweep(first, from.heading, bearing + first * swing)
      const outOfM = radius * sweep(last, bearing - first * swing, to.heading)
      visit(first, first === 1 ? -1 : 1, last, intoM, 2 * radius * swing, outOfM)
    }
  }
}

/** The length of the shortest path between two poses that turns no tighter than `radius`. */
export function dubinsLength(from: Pose, to: Pose, radius: number): number {
  let shortest = Infinity
  visitWords(from, to, radius, (_first, _middle, _last, firstM, middleM, lastM) => {
    shortest = Math.min(shortest, firstM + middleM + lastM)
  })
  return shortest
}

/** Every word that joins the poses, shortest first. */
export function dubinsPaths(from: Pose, to: Pose, radius: number): DubinsPath[] {
  const paths: DubinsPath[] = []
  visitWords(from, to, radius, (first, middle, last, firstM, middleM, lastM) => {
    const segments = [
      { turn: first, length: firstM },
      { turn: middle, length: middleM },
      { turn: last, length: lastM },
    ]
    paths.push({ from, to, radius, segments, length: firstM + middleM + lastM })
  })
  return paths.sort((one, other) => one.length - other.length)
}

/** The path from start to end, each arc split into equal chords that turn at most `maxTurnRad`. */
export function dubinsPoints({ from, to, radius, segments }: DubinsPath, maxTurnRad: number): Point[] {
  const points: Point[] = [{ x: from.x, y: from.y }]
  let heading = from.heading
  for (const { turn, length } of segments) {
    if (length < SHORTEST_CHORD_M) continue
    const angle = turn === 0 ? 0 : length / radius
    const chords = Math.max(1, Math.ceil(angle / maxTurnRad - TOLERANCE))
    const chordM = turn === 0 ? length : 2 * radius * Math.sin(angle / chords / 2)
    const step = (turn * angle) / chords
    for (let chord = 0; chord < chords; chord++) {
      points.push(ahead(points[points.length - 1], heading + step / 2, chordM))
      heading += step
    }
  }
  if (points.length > 1) points[points.length - 1] = { x: to.x, y: to.y }
  return points
}
