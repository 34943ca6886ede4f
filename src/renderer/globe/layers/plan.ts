import type { TerrainGrid } from '@shared/geo/terrain'
import { unsafePaths, type FlightMode, type Leg, type Plan } from '@shared/plan/plan'
import { abovePlanGround } from '../ground'
import type { Shape } from '../shapes'
import { driveStyle, flightStyle, LINES, type FlightPart } from '../styles'

const PARTS: FlightPart[] = ['column', 'transit', 'transition', 'pass']
const MODES: FlightMode[] = ['multirotor', 'fixed-wing']

/** The whole plan, or one sortie with its drives. The number of shapes does not grow with the plan. */
export function planShapes(plan: Plan, terrain: readonly TerrainGrid[], sortie?: number): Shape[] {
  const chosen = (index: number): boolean => sortie === undefined || index === sortie
  const sorties = plan.sorties.filter((_, index) => chosen(index))
  const legs = sorties.flatMap(({ legs }) => legs)
  const { blocked, tooHigh } = unsafePaths(sorties)
  const drawn = abovePlanGround(plan, terrain)
  const drives = plan.drives.filter((drive) => chosen(drive.sortie))
  return [
    { line: LINES.strip, paths: sortie === undefined ? plan.cells.map(({ a, b }) => [a, b]) : [] },
    ...(['ride', 'drive'] as const).map((kind) => ({
      line: driveStyle(kind, plan.track),
      paths: drives.filter((drive) => drive.kind === kind).map(({ path }) => path),
    })),
    { line: LINES.highReturn, paths: tooHigh.map((path) => path.map(drawn)) },
    { line: LINES.blockedReturn, paths: blocked.map((path) => path.map(drawn)) },
    ...flightShapes(legs, plan, terrain),
  ]
}

export function flightShapes(legs: Leg[], plan: Plan, terrain: readonly TerrainGrid[]): Shape[] {
  const drawn = abovePlanGround(plan, terrain)
  return PARTS.flatMap((part) =>
    MODES.map((mode) => ({
      line: flightStyle(part, mode),
      paths: legs.filter((leg) => partOf(leg) === part && leg.mode === mode).map(({ points }) => points.map(drawn)),
    })),
  )
}

function partOf({ kind }: Leg): FlightPart {
  return kind === 'takeoff' || kind === 'wait' || kind === 'landing' ? 'column' : kind
}
