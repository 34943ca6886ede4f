import { z } from 'zod'
import { fileArguments, type ChosenFile, type FileContent, type FileEvents, type FileRequests } from './files'
import { fleetArguments, type FleetEvents, type FleetRequests } from './fleet'
import { flightArguments, type FlightEvents, type FlightRequests } from './flight'
import { mapArguments, type MapEvents, type MapRequests } from './maps'
import { refusalArguments, type RefusalEvents, type RefusalRequests } from './refusals'
import { reviewArguments, type ReviewEvents, type ReviewRequests } from './review'
import { workspaceArguments, type WorkspaceEvents, type WorkspaceRequests } from './workspace'

/** Everything that the interface may ask of the station. A refusal arrives as an Error whose message can be shown. */
export type Requests = WorkspaceRequests &
  RefusalRequests &
  FileRequests &
  MapRequests &
  FleetRequests &
  FlightRequests &
  ReviewRequests & {
    /** What was `warned` of before any page listened, as when the station started. Only the first to ask gets any. */
    takeEarlyWarnings(): string[]
  }

/** Everything that the station tells the interface unasked. */
export interface Events
  extends WorkspaceEvents, RefusalEvents, FileEvents, MapEvents, FleetEvents, FlightEvents, ReviewEvents {
  /** Something went on despite a flaw, such as a file with shapes that were left out. */
  warned(text: string): void
}

/** The station may take its time over any request. */
export type Handlers<Group> = {
  [Name in keyof Group]: Group[Name] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Result | Promise<Result>
    : never
}

/** The station checks every request against these before it acts. */
export const requestArguments: { [Name in keyof Requests]: z.ZodType<Parameters<Requests[Name]>> } = {
  ...workspaceArguments,
  ...refusalArguments,
  ...fileArguments,
  ...mapArguments,
  ...fleetArguments,
  ...flightArguments,
  ...reviewArguments,
  takeEarlyWarnings: z.tuple([]),
}

export type Emit = <Name extends keyof Events>(name: Name, ...values: Parameters<Events[Name]>) => void

/** What the desktop's preload script gives the page as `window.oxturn`. Messages are JSON, as on the WebSocket. */
export interface Bridge {
  send(message: string): void
  listen(listener: (message: string) => void): void
}

export interface DesktopBridge extends Bridge {
  /** A ticket for a `File` that the user picked or dropped. Undefined for one that is not on a disk. */
  admit(file: unknown): Promise<ChosenFile | undefined>
  /** Asks the user where, and writes it there whole. Resolves to the reason if it cannot. */
  saveExport(content: FileContent): Promise<string | undefined>
}

/** The browser host's WebSocket, relative to the page. */
export const SOCKET_PATH = 'station'
