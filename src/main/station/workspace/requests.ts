import type { Handlers } from '@shared/api'
import type { ChosenFile, Reading, WorkspaceRequests } from '@shared/workspace'
import { loadInput, type InputFile } from '../../formats/input'
import type { Warn } from '../../formats/read-options'
import type { Desk } from './desk'
import { applyEdit } from './edits'
import { planDownload, projectDownload } from './exports'
import { readProject, withLayer } from './reading'

interface WorkspaceHandlers {
  requests: Handlers<WorkspaceRequests>
  /** For the host alone: the interface never names a path. */
  openPath(path: string): Promise<void>
}

/** Files are read in full before the desk is touched, so a failure leaves the project as it was. */
export function workspaceHandlers(desk: Desk, samplePath: string, warn: Warn): WorkspaceHandlers {
  let lastChange: Promise<unknown> = Promise.resolve()

  /** So that a slow import cannot undo an edit made after it. */
  function inTurn(change: () => void | Promise<void>): Promise<void> {
    const done = lastChange.then(change)
    lastChange = done.catch(() => undefined)
    return done
  }

  async function open(files: InputFile[], reading?: Reading): Promise<void> {
    const { project, plan } = await readProject(files, desk.workspace.project.settings, { ...reading, warn })
    desk.open(project, plan ?? undefined)
  }

  const openPath = (path: string): Promise<void> => inTurn(async () => open(await loadInput(path)))

  return {
    openPath,
    requests: {
      getWorkspace: () => desk.workspace,
      openFiles: (files, reading) => inTurn(() => open(files.map(decoded), reading)),
      openSample: () => openPath(samplePath),
      importLayer: (layer, files, reading) =>
        inTurn(async () => {
          const { project } = desk.workspace
          const site = await withLayer(project.site, layer, files.map(decoded), { ...reading, warn })
          desk.revise({ ...project, site }, 'Import')
        }),
      edit: (edit) => inTurn(() => applyEdit(desk, edit)),
      undo: () => inTurn(() => desk.step('undo')),
      redo: () => inTurn(() => desk.step('redo')),
      compare: (planId) => desk.compare(planId),
      applyWhatIf: (planId, whatIf) => inTurn(() => desk.applyWhatIf(planId, whatIf)),
      startPlanning: () => inTurn(() => desk.startPlanning()),
      cancelPlanning: () => desk.cancelPlanning(),
      exportProject: () => projectDownload(desk.workspace),
      exportPlan(planId) {
        const { project, plan } = desk.settledPlan(planId)
        return planDownload(project, plan, warn)
      },
    },
  }
}

function decoded({ name, base64 }: ChosenFile): InputFile {
  return { name, bytes: Buffer.from(base64, 'base64') }
}
