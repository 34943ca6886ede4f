import type { Handlers } from '@shared/api'
import type { RefusalRequests } from '@shared/refusals'
import type { InTurn } from '@shared/turns'
import type { WorkspaceRequests } from '@shared/workspace'
import type { Desk } from './desk'
import { applyEdit } from './edits'

/** Changes take turns with imports, so that a slow import cannot undo an edit made after it. */
export function workspaceHandlers(desk: Desk, inTurn: InTurn): Handlers<WorkspaceRequests & RefusalRequests> {
  return {
    getWorkspace: () => desk.workspace,
    edit: (edit) => inTurn(() => applyEdit(desk, edit)),
    getRefusals: () => desk.refusals,
    changeSettings: (settings, refusals) => inTurn(() => desk.changeSettings(settings, refusals)),
    undo: () => inTurn(() => desk.step('undo')),
    redo: () => inTurn(() => desk.step('redo')),
    compare: (planId) => desk.compare(planId),
    applyWhatIf: (planId, whatIf) => inTurn(() => desk.applyWhatIf(planId, whatIf)),
    startPlanning: () => inTurn(() => desk.startPlanning()),
    cancelPlanning: () => desk.cancelPlanning(),
  }
}
