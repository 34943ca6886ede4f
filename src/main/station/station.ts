import { join } from 'node:path'
import type { Emit, Handlers, Requests } from '@shared/api'
import { messageOf } from '@shared/errors'
import { fleetArguments } from '@shared/fleet'
import { flightArguments } from '@shared/flight'
import { reviewArguments } from '@shared/review'
import { takeTurns } from '@shared/turns'
import { isSameProject } from '../conductor/journal/resume'
import { FlightLibrary } from '../logs/library'
import { threadReviewer, type StartReviewer } from '../logs/thread-reviewer'
import type { MapReader } from '../maps/files/reader'
import { MapLibrary } from '../maps/library'
import { threadReader } from '../maps/thread-reader'
import type { SpawnSolver } from '../solver/client'
import { FlightService } from './flight/flight-service'
import { diagnosticLog, eventLogger, type Log } from './host/diagnostics'
import { Inbox } from './host/inbox'
import { DATA_FOLDER, INSTALLATION, RECORDINGS } from './host/installation'
import { mapHandlers, tilePage } from './host/maps'
import type { Page } from './host/pages'
import { UnderwayWatch, type Underway } from './host/underway'
import { ReviewRoom } from './review/review-room'
import { Desk } from './workspace/desk'
import { fileHandlers } from './workspace/file-requests'
import { lightened } from './workspace/lightened'
import { OpenFile, type AskWhereToSave } from './workspace/open-file'
import { workspaceHandlers } from './workspace/requests'

export interface StationOptions {
  spawnSolver: SpawnSolver
  /** While it is not null, the host keeps the computer awake and asks before it quits. */
  onUnderwayChange(underway: Underway): void
  askWhereToSave?: AskWhereToSave
  dataFolder?: string
  samplesFolder?: string
  startMapReader?: () => MapReader
  startReviewer?: StartReviewer
}

/** Everything that outlives a window. It knows nothing of the host that shows it. */
export interface Station {
  requests: Handlers<Requests>
  /** Hears every event, until the function that it returns is called. */
  subscribe(listener: Emit): () => void
  log: Log
  /** A project or field file that the user named on starting, or else recovered work, or else the sample. */
  open(path?: string): Promise<void>
  /** The host puts the files that the user chooses here. */
  inbox: Pick<Inbox, 'admit' | 'receive'>
  /** Undefined for a path that is not a map tile's. */
  tile(urlPath: string): Promise<Page | undefined>
  /** For an error that nothing caught. The station carries on, since vehicles may depend on it. */
  reportFault(error: unknown): void
  /** Brings the autosave up to date. Resolves to the cause if it cannot, so that closing would lose changes. */
  keepUnsavedWork(): Promise<string | undefined>
  close(): Promise<void>
}

export function createStation({
  spawnSolver,
  onUnderwayChange,
  askWhereToSave,
  dataFolder = DATA_FOLDER,
  samplesFolder = INSTALLATION.samples,
  startMapReader = threadReader,
  startReviewer = threadReviewer,
}: StationOptions): Station {
  const log = diagnosticLog(dataFolder)
  const listeners = new Set<Emit>([eventLogger(log)])
  const emit: Emit = (name, ...values) => listeners.forEach((listener) => listener(name, ...values))
  let earlyWarnings: string[] | undefined = []
  function warn(text: string): void {
    earlyWarnings?.push(text)
    emit('warned', text)
  }

  const desk = new Desk({
    spawnSolver,
    warn,
    beforeReplacing: () => flights.releasePlan(),
    onRefusalsChange: (refusals) => emit('refusalsChanged', refusals),
    onChange(change, before) {
      emit('workspaceChanged', ...lightened(change, before))
      flights.refresh()
      if (change.project || change.offered) openFile.refresh()
    },
  })
  const underway = new UnderwayWatch(onUnderwayChange)
  let anyArmed = false
  let recording = ''
  const flights: FlightService = new FlightService({
    offeredPlan() {
      const { project, offered, planning } = desk.workspace
      const isFinal = offered && !offered.outdated && planning.status !== 'running'
      return isFinal ? { id: offered.id, project, plan: offered.plan } : undefined
    },
    settledPlan: (planId) => desk.settledPlan(planId),
    fleet: {
      recordingFolder: join(dataFolder, RECORDINGS),
      onArmedChange: (armed) => underway.armedChanged((anyArmed = armed)),
      events: {
        trackExtended: (...values) => emit('trackExtended', ...values),
        fleetChanged(change) {
          emit('fleetChanged', change)
          recording = change.recording?.files.at(0) ?? recording
          const flown = anyArmed && flights.flown
          if (flown) review.notePlan(flown, recording)
        },
      },
    },
    warn,
    spawnSolver,
    dataFolder,
    onChange(change) {
      underway.flightChanged(change)
      emit('flightChanged', change)
    },
  })
  const { fleet } = flights
  const inbox = new Inbox(join(dataFolder, 'inbox'))
  const inTurn = takeTurns()
  const openFile: OpenFile = new OpenFile({
    desk,
    dataFolder,
    askWhereToSave,
    warn,
    onChange: (state) => emit('fileStateChanged', state),
  })
  const files = fileHandlers({ desk, openFile, inbox, inTurn, samplesFolder, warn, isAnyArmed: () => anyArmed })
  const maps = new MapLibrary({
    folder: join(dataFolder, 'maps'),
    startReader: startMapReader,
    warn,
    onChange: (list) => emit('mapsChanged', list),
  })
  const review: ReviewRoom = new ReviewRoom({
    library: new FlightLibrary(join(dataFolder, RECORDINGS)),
    inbox,
    desk,
    fleet,
    startReviewer,
    warn,
    openProject: (project) => inTurn(() => openFile.open({ project, plan: null })),
    onChange: (state) => emit('reviewChanged', state),
  })

  return {
    requests: {
      ...workspaceHandlers(desk, inTurn),
      ...files.requests,
      ...mapHandlers(maps, inbox),
      ...methodsOf(fleet, fleetArguments),
      ...methodsOf(flights, flightArguments),
      ...methodsOf(review, reviewArguments),
      takeEarlyWarnings() {
        const taken = earlyWarnings ?? []
        earlyWarnings = undefined
        return taken
      },
      command(vehicleId, command) {
        if (command.kind === 'start') desk.refuseIfBlocked()
        return flights.command(vehicleId, command)
      },
      setParameter: (...values) => flights.setParameter(...values),
      connect(address, signingKey) {
        flights.refuseWhileSimulating()
        return fleet.connect(address, signingKey)
      },
      disconnect(linkId) {
        flights.refuseWhileSimulating()
        fleet.disconnect(linkId)
      },
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    log,
    async open(path) {
      await files.start(path)
      const survey = flights.interrupted()
      if (!survey || (path !== undefined && !survey.isAloft)) return
      if (!isSameProject(survey.project, desk.workspace.project)) await openFile.open(survey)
      survey.resume()
    },
    inbox,
    tile: (urlPath) => tilePage(maps, urlPath),
    reportFault(error) {
      log((error instanceof Error && error.stack) || String(error))
      warn(`Oxturn met a fault, and carries on: ${messageOf(error)}. Details are in ${dataFolder}.`)
    },
    keepUnsavedWork: () => openFile.keepUnsavedWork(),
    async close() {
      desk.close()
      review.closeReview()
      await Promise.all([openFile.close(), inbox.close()])
      await flights.close()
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
