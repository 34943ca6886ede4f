import type { Failure } from './failure'

/** Holds at most one running task, which can be stopped. */
export class TaskSlot {
  private controller: AbortController | null = null

  get isBusy(): boolean {
    return this.controller !== null
  }

  /** The slot must be free. */
  async run<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = (this.controller = new AbortController())
    try {
      return await task(controller.signal)
    } finally {
      if (this.controller === controller) this.controller = null
    }
  }

  /** Frees the slot at once. The task sends nothing more, and rejects with the failure. */
  stop(failure: Failure): void {
    this.controller?.abort(failure)
    this.controller = null
  }
}
