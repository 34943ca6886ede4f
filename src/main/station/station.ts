import type { Emit, Handlers, Requests } from '@shared/api'
import type { SpawnSolver } from '../solver/client'
import { INSTALLATION } from './host/installation'
import { Desk } from './workspace/desk'
import { workspaceHandlers } from './workspace/requests'

export interface Station {
  requests: Handlers<Requests>
  subscribe(listener: Emit): () => void
  open(path?: string): Promise<void>
  close(): Promise<void>
}

export function createStation({ spawnSolver }: { spawnSolver: SpawnSolver }): Station {
  const listeners = new Set<Emit>()
  const emit: Emit = (name, ...values) => listeners.forEach((listener) => listener(name, ...values))
  const warn = (text: string): void => emit('warned', text)
  const desk = new Desk({
    spawnSolver,
    warn,
    beforeReplacing() {},
    onChange: (change) => emit('workspaceChanged', change),
  })
  const { requests, openPath } = workspaceHandlers(desk, INSTALLATION.sample, warn)
  return {
    requests,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    open: (path = INSTALLATION.sample) => openPath(path),
    close: async () => desk.cancelPlanning(),
  }
}
