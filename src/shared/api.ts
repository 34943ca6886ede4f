import type { z } from 'zod'
import { workspaceArguments, type WorkspaceEvents, type WorkspaceRequests } from './workspace'

/** Everything that the interface may ask of the station. A refusal arrives as an Error whose message can be shown. */
export type Requests = WorkspaceRequests

/** Everything that the station tells the interface unasked. */
export type Events = WorkspaceEvents

/** The station checks every request against these before it acts. */
export const requestArguments: { [Name in keyof Requests]: z.ZodType<Parameters<Requests[Name]>> } = {
  ...workspaceArguments,
}

export type Emit = <Name extends keyof Events>(name: Name, ...values: Parameters<Events[Name]>) => void

/** What the desktop's preload script gives the page as `window.oxturn`. Messages are JSON, as on the WebSocket. */
export interface Bridge {
  send(message: string): void
  listen(listener: (message: string) => void): void
}

/** The browser host's WebSocket, relative to the page. */
export const SOCKET_PATH = 'station'
