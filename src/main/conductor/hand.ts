import type { Answer } from '@shared/fleet'

const MOST_REFUSALS = 3

export interface HandOptions {
  /** Called as each request ends, so that the next need not wait for telemetry. */
  onFree(): void
  onFault(error: unknown): void
}

/**
 * Makes one request of a vehicle at a time. Nothing is queued or remembered: what went unanswered is asked again only if
 * telemetry still shows the need.
 */
export class Hand {
  isBusy = false
  private refusals = 0

  constructor(private readonly options: HandOptions) {}

  run(task: () => Promise<void>): void {
    this.isBusy = true
    task()
      .catch(this.options.onFault)
      .finally(() => {
        this.isBusy = false
        this.options.onFree()
      })
  }

  /** `giveUp` gets the vehicle's words once it has refused several times running. */
  request(ask: () => Promise<Answer>, giveUp: (text: string) => void): void {
    this.run(async () => {
      const { outcome, text } = await ask()
      if (outcome === 'accepted') this.refusals = 0
      if ((outcome !== 'refused' && outcome !== 'blocked') || ++this.refusals < MOST_REFUSALS) return
      this.refusals = 0
      giveUp(text)
    })
  }
}
