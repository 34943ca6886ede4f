import { readFile } from 'node:fs/promises'
import type { Emit, Requests } from '@shared/api'
import { projectSchema } from '@shared/project/project'
import type { SpawnSolver } from '../solver/client'
import { INSTALLATION } from './host/installation'
import { Desk } from './workspace/desk'
import { edited } from './workspace/edits'

export interface Station {
  requests: Requests
  subscribe(listener: Emit): () => void
  open(path?: string): Promise<void>
  close(): Promise<void>
}

export function createStation({ spawnSolver }: { spawnSolver: SpawnSolver }): Station {
  const listeners = new Set<Emit>()
  const emit: Emit = (name, ...values) => listeners.forEach((listener) => listener(name, ...values))
  const desk = new Desk(spawnSolver, (change) => emit('workspaceChanged', change))
  const open = async (path = INSTALLATION.sample): Promise<void> =>
    desk.open(projectSchema.parse(JSON.parse(await readFile(path, 'utf8')).project))
  const needsFormats = (): never => {
    throw new Error('This build reads and writes no files.')
  }
  return {
    requests: {
      getWorkspace: () => desk.workspace,
      openSample: () => void open(),
      edit: (edit) => desk.revise(edited(desk.workspace.project, edit)),
      startPlanning: () => desk.startPlanning(),
      cancelPlanning: () => desk.cancelPlanning(),
      openFiles: needsFormats,
      importLayer: needsFormats,
      exportProject: needsFormats,
      exportPlan: needsFormats,
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    open,
    close: async () => desk.cancelPlanning(),
  }
}
