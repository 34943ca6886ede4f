import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Conductor } from '../../conductor/conductor'
import { warnOnConsole } from '../../formats/read-options'
import type { Recorder } from '../../link/recorder'
import type { Fault } from '../../simulator/faults'
import { spawnChildSolver } from '../../solver/client'
import { FlightService } from '../../station/flight/flight-service'
import { DATA_FOLDER, RECORDINGS } from '../../station/host/installation'
import { UnderwayWatch } from '../../station/host/underway'
import { Attendant } from './attendant'
import { handBack } from './hand-back'
import { ORDER_WORDS, takeOrder } from './orders'
import { StayUp } from './stay-up'
import { summarise, type FlightSummary } from './summary'
import { Terminal } from './terminal'

/** The command has only one plan. */
const PLAN_ID = 0
const LOOK_EVERY_MS = 20

export interface FlightJob {
  project: Project
  plan: Plan
  vehicles: { speedup: number; faults: Fault[] } | { links: string[]; key: string | null }
  afresh: boolean
  /** The operator has said yes beforehand. */
  consents: boolean
  waitS: number
  log?: Recorder
}

/** Conducts a survey from a terminal, through the same flight service as the window. */
export async function flySurvey(job: FlightJob): Promise<FlightSummary> {
  const { vehicles, consents, waitS } = job
  const isReal = 'links' in vehicles
  let attendant: Attendant | undefined
  const stayUp = isReal ? new StayUp(() => attendant?.interrupt()) : undefined
  const flights = flightServiceFor(job, new UnderwayWatch((underway) => stayUp?.follow(underway)))
  const terminal = isReal ? new Terminal((word) => takeOrder(flights, word)) : undefined
  try {
    const conductor = await begin(flights, job)
    if (isReal) console.error(`Type ${ORDER_WORDS.join(', ')} at any time. Ctrl+C aborts; a second one quits at once.`)
    attendant = new Attendant({ flights, conductor, terminal, consents, waitS })
    let ending = attendant.step()
    for (; !ending; ending = attendant.step()) await sleep(LOOK_EVERY_MS)
    const summary = summarise(conductor, job.plan, ending.problem)
    if (terminal) await handBack(flights, terminal, consents)
    return summary
  } finally {
    terminal?.close()
    stayUp?.close()
    await flights.close()
  }
}

function flightServiceFor({ project, plan, vehicles, log }: FlightJob, underway: UnderwayWatch): FlightService {
  return new FlightService({
    offeredPlan: () => undefined,
    settledPlan: () => ({ project, plan }),
    fleet: {
      events: {
        fleetChanged({ recording }) {
          if (recording?.problem) warnOnConsole(`The flight is not being recorded. ${recording.problem}`)
        },
        trackExtended: () => undefined,
      },
      recordingFolder: 'links' in vehicles ? join(DATA_FOLDER, RECORDINGS) : null,
      onArmedChange: (isArmed) => underway.armedChanged(isArmed),
      log,
    },
    spawnSolver: spawnChildSolver,
    dataFolder: DATA_FOLDER,
    onChange: (change) => underway.flightChanged(change),
    warn: warnOnConsole,
  })
}

async function begin(flights: FlightService, { project, vehicles, afresh }: FlightJob): Promise<Conductor> {
  if ('links' in vehicles) {
    // Unattended, a damaged journal must stop the command, and not have the whole survey flown again.
    if (!afresh) flights.journals.of(project).readUnfinished()
    for (const link of vehicles.links) flights.fleet.connect(link, vehicles.key)
  } else {
    await flights.startSimulation(PLAN_ID, vehicles.faults)
    flights.setSimulationSpeed(vehicles.speedup)
  }
  return flights.conduct(PLAN_ID, afresh)
}
