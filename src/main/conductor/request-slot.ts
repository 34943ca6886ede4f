import type { Answer } from '@shared/fleet'

const MOST_REFUSALS = 3

export interface RequestSlotOptions {
  /** Called as each request ends, so that the next need not wait for telemetry. */
  onFree(): void
  onFault(error: unknown): void
}

export interface Reply extends Answer {
  /** It has refused several times running, so asking again is of no use. */
  isFinalRefusal: boolean
}

/**
 * Makes one request of a vehicle at a time. Nothing is queued or remembered: what went unanswered is asked again only if
 * telemetry still shows the need.
 */
export class RequestSlot {
  private tasks = 0
  private refusals = 0

  constructor(private readonly options: RequestSlotOptions) {}

  get isBusy(): boolean {
    return this.tasks > 0
  }

  /** A task may start its successor, so that the slot is not free between them. */
  run(task: () => Promise<void>): void {
    this.tasks++
    task()
      .catch(this.options.onFault)
      .finally(() => {
        this.tasks--
        this.options.onFree()
      })
  }

  replyTo(answer: Answer): Reply {
    const isRefusal = answer.outcome === 'refused' || answer.outcome === 'blocked'
    if (isRefusal) this.refusals++
    const isFinalRefusal = this.refusals >= MOST_REFUSALS
    if (isFinalRefusal || answer.outcome === 'accepted') this.refusals = 0
    return { ...answer, isFinalRefusal }
  }
}
