import { Conductor } from '../../conductor/conductor'
import type { Journal } from '../../conductor/journal/journal'
import type { SurveyRecord } from '../../conductor/journal/record'
import { solveOnce, type SpawnSolver } from '../../solver/client'
import type { Fleet } from '../fleet/fleet'

export interface Conducting {
  fleet: Fleet
  spawnSolver: SpawnSolver
  record: SurveyRecord
  /** None for the built-in simulator, so that a rehearsal never counts as ground surveyed. */
  journal: Journal | undefined
  wake(): void
}

/** A conductor of the fleet's vehicles, which replans in the solver process. */
export function conductorOf({ fleet, spawnSolver, ...options }: Conducting): Conductor {
  return new Conductor({
    ...options,
    crew: fleet,
    replanner: (job) => solveOnce(spawnSolver, job),
    links: () => fleet.getFleet().links.map(({ address, signing }) => ({ address, signing })),
  })
}
