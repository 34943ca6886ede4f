import { InputError } from '@shared/errors'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { Conductor, type ConductorOptions } from '../../conductor/conductor'
import type { JournalFile } from '../../conductor/journal/journal'
import { newRecord, type SurveyRecord } from '../../conductor/journal/record'
import { statusOf, tripName, tripsOf, vehicleFor } from '../../conductor/manual-trips'
import type { VehicleSetup } from '../../conductor/setup/vehicle-setup'
import { systemClock, type Cancel } from '../../link/clock'
import { solveOnce, type SpawnSolver } from '../../solver/client'
import type { Fleet } from '../fleet/fleet'

/** Some waits end by time alone, with no change in any telemetry. */
const WAKE_EVERY_MS = 250

export interface OfferedPlan {
  id: number
  project: Project
  plan: Plan
}

interface ConductorHostOptions {
  fleet: Fleet
  spawnSolver: SpawnSolver
  setup(): VehicleSetup
  wake(): void
}

/** Holds the station's one conductor: in charge of a survey, or following an operator who flies by hand. */
export class ConductorHost {
  conductor?: Conductor
  private journal?: JournalFile
  private stopWaking?: Cancel

  constructor(private readonly options: ConductorHostOptions) {}

  /** The conductor, unless it only follows. */
  get inCharge(): Conductor | undefined {
    return this.conductor?.situation.manualPlanId === null ? this.conductor : undefined
  }

  /** `journal` is unset for the built-in simulator, so that a simulated flight never counts as ground surveyed. */
  conduct(record: SurveyRecord, journal: JournalFile | undefined): Conductor {
    const conductor = this.take({ record, journal })
    this.journal = journal
    this.stopWaking = systemClock.every(WAKE_EVERY_MS, this.options.wake)
    return conductor
  }

  /** What it knows of a plan is kept for as long as that plan is the one offered. */
  follow({ id, project, plan }: OfferedPlan): Conductor {
    if (this.inCharge) throw new InputError('The conductor has this survey. End it first, to fly by hand.')
    const { conductor } = this
    return conductor?.situation.manualPlanId === id
      ? conductor
      : this.take({ record: newRecord(project, plan), manualPlanId: id })
  }

  /** Refused while that would leave a vehicle moving with nobody in charge. */
  end(): void {
    if (this.inCharge) refuseWhileConductedMove(this.inCharge)
    else if (this.conductor) refuseWhileManualTripRuns(this.conductor)
    this.conductor?.forgetLinks()
    this.dismiss()
  }

  dismiss(): void {
    this.journal?.release()
    this.stopWaking?.()
    this.conductor = this.journal = this.stopWaking = undefined
  }

  private take(survey: Pick<ConductorOptions, 'record' | 'journal' | 'manualPlanId'>): Conductor {
    const { fleet, spawnSolver, setup, wake } = this.options
    this.dismiss()
    this.conductor = new Conductor({
      ...survey,
      registry: fleet,
      setup: setup(),
      replanner: (job) => solveOnce(spawnSolver, job),
      links: () => fleet.getFleet().links.map(({ address, signing }) => ({ address, signing })),
      wake,
    })
    return this.conductor
  }
}

function refuseWhileConductedMove({ situation: { aircraft, control, ugvs } }: Conductor): void {
  if (aircraft.isInAir && aircraft.vehicle && control !== 'released') {
    throw new InputError('The aircraft is flying. Abort the sortie, or take over, first.')
  }
  const driving = ugvs.find(({ isRover, run, isSeen }) => isRover && run && isSeen)
  if (driving) throw new InputError(`${driving.name} is driving. Pause the survey first.`)
}

function refuseWhileManualTripRuns({ situation }: Conductor): void {
  const { plan } = situation
  const running = [...tripsOf(plan, 'sortie'), ...tripsOf(plan, 'drive')].find(
    (trip) => statusOf(situation, trip) === 'underway' && vehicleFor(situation, trip).vehicle,
  )
  if (running) throw new InputError(`${tripName(plan, running)} is under way. Land or disarm its vehicle first.`)
}
