import type { UndoLabels } from '@shared/workspace'

const MOST_STEPS = 200

export type Direction = keyof UndoLabels

/** The states before and after the present one. Each step is named for the change that it takes back or repeats. */
export class History<State> {
  private readonly steps: Record<Direction, { label: string; state: State }[]> = { undo: [], redo: [] }

  get labels(): UndoLabels {
    return { undo: this.steps.undo.at(-1)?.label ?? null, redo: this.steps.redo.at(-1)?.label ?? null }
  }

  record(label: string, before: State): void {
    this.steps.undo = [...this.steps.undo, { label, state: before }].slice(-MOST_STEPS)
    this.steps.redo = []
  }

  /** Trades the present state for the next one in that direction, if there is one. */
  step(direction: Direction, present: State): State | undefined {
    const step = this.steps[direction].pop()
    if (step) this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ label: step.label, state: present })
    return step?.state
  }
}
