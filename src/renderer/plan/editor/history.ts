import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import { useWorkspace } from '../workspace'
import { useEditor } from './store'

function midDrawing(): boolean {
  const { drawing, vertices } = useEditor()
  return !!drawing && vertices.length > 0
}

/** What Undo would take back. */
export function undoLabel(): string | null {
  return midDrawing() ? 'Last point' : useWorkspace().history.undo
}

export function undo(): void {
  if (midDrawing()) useEditor().dropLastVertex()
  else void attempt(() => station.undo())
}

export function redo(): void {
  void attempt(() => station.redo())
}
