import { join } from 'node:path'
import type { Emit, Handlers, Requests } from '@shared/api'
import { messageOf } from '@shared/errors'
import { fleetArguments } from '@shared/fleet'
import { flightArguments } from '@shared/flight'
import type { SpawnSolver } from '../solver/client'
import { Fleet } from './fleet/fleet'
import { FlightLine } from './flight/flight-line'
import { diagnosticLog, eventLogger, type Log } from './host/diagnostics'
import { DATA_FOLDER, INSTALLATION } from './host/installation'
import { Desk } from './workspace/desk'
import { lightened } from './workspace/lightened'
import { workspaceHandlers } from './workspace/requests'

interface StationOptions {
  spawnSolver: SpawnSolver
  onArmedChange(anyArmed: boolean): void
  dataFolder?: string
}

/** Everything that outlives a window. It knows nothing of the host that shows it. */
export interface Station {
  requests: Handlers<Requests>
  /** Hears every event, until the function that it returns is called. */
  subscribe(listener: Emit): () => void
  log: Log
  /** A project or field file that the user named on starting, or else the sample. */
  open(path?: string): Promise<void>
  /** For an error that nothing caught. The station carries on, since vehicles may depend on it. */
  reportFault(error: unknown): void
  close(): Promise<void>
}

export function createStation({ spawnSolver, onArmedChange, dataFolder = DATA_FOLDER }: StationOptions): Station {
  const log = diagnosticLog(dataFolder)
  const listeners = new Set<Emit>([eventLogger(log)])
  const emit: Emit = (name, ...values) => listeners.forEach((listener) => listener(name, ...values))
  const warn = (text: string): void => emit('warned', text)

  const desk = new Desk({
    spawnSolver,
    warn,
    beforeReplacing: () => flightLine.releasePlan(),
    onChange(change, before) {
      emit('workspaceChanged', ...lightened(change, before))
      flightLine.refresh()
    },
  })
  const fleet = new Fleet({
    recordingFolder: join(dataFolder, 'flights'),
    onArmedChange,
    events: {
      trackExtended: (...values) => emit('trackExtended', ...values),
      fleetChanged(change) {
        emit('fleetChanged', change)
        if (change.vehicles) flightLine.refresh()
      },
    },
  })
  const flightLine: FlightLine = new FlightLine({
    desk,
    fleet,
    warn,
    onChange: (flight) => emit('flightChanged', flight),
  })
  const workspace = workspaceHandlers(desk, INSTALLATION.sample, warn)

  return {
    requests: {
      ...workspace.requests,
      ...methodsOf(fleet, fleetArguments),
      ...methodsOf(flightLine, flightArguments),
      connect(address, signingKey) {
        flightLine.refuseWhileSimulating()
        return fleet.connect(address, signingKey)
      },
      disconnect(linkId) {
        flightLine.refuseWhileSimulating()
        fleet.disconnect(linkId)
      },
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    log,
    open: (path = INSTALLATION.sample) => workspace.openPath(path),
    reportFault(error) {
      log((error instanceof Error && error.stack) || String(error))
      warn(`Oxturn met a fault, and carries on: ${messageOf(error)}. Details are in ${dataFolder}.`)
    },
    async close() {
      desk.close()
      await flightLine.stopSimulation()
      await fleet.close()
    },
  }
}

/** The methods with these names, as plain functions. */
function methodsOf<Name extends string, Target extends Record<Name, (...values: never) => unknown>>(
  target: Target,
  names: Record<Name, unknown>,
): Pick<Target, Name> {
  const bound = (Object.keys(names) as Name[]).map((name) => [name, (...values: never) => target[name](...values)])
  return Object.fromEntries(bound)
}
