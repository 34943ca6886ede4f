import type { Cancel } from '../../link/clock'
import type { Frame } from '../../link/frame'
import type { Message } from '../../link/messages'
import { Failure } from '../failure'
import type { Channel } from './channel'

/** The frame of every protocol's state machine: send, send again when unanswered, give up without progress. */
export abstract class Exchange<T> {
  /** How long it may go without progress. */
  protected abstract patienceMs: number
  private settle: { resolve(value: T): void; reject(reason: unknown): void } | null = null
  private timers: Cancel[] = []
  private subscriptions: Cancel[] = []

  constructor(protected readonly channel: Channel) {}

  /** Rejects with a `Failure`, or with the signal's reason. */
  run(signal: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted()
      this.settle = { resolve, reject }
      const abort = (): void => {
        this.abandon?.()
        this.stop()?.reject(signal.reason)
      }
      signal.addEventListener('abort', abort)
      this.subscriptions = [
        () => signal.removeEventListener('abort', abort),
        this.channel.listen((message, frame) => this.receive(message, frame)),
      ]
      this.progressed()
      this.transmit()
    })
  }

  /** Sends whatever is still unanswered. */
  protected abstract transmit(): void

  protected abstract receive(message: Message, frame: Frame): void

  /** Tells the vehicle that we are giving up, where the protocol has a way. */
  protected abandon?(): void

  protected get retryMs(): number {
    return this.channel.retryMs
  }

  protected expire(): void {
    this.fail('unanswered', 'The vehicle did not answer.')
  }

  /** Restarts the waits, both for sending again and for giving up. */
  protected progressed(): void {
    const { clock } = this.channel
    for (const cancel of this.timers) cancel()
    this.timers = [clock.after(this.patienceMs, () => this.expire()), clock.every(this.retryMs, () => this.transmit())]
  }

  protected finish(value: T): void {
    this.stop()?.resolve(value)
  }

  protected fail(outcome: Failure['outcome'], text: string): void {
    this.stop()?.reject(new Failure(outcome, text))
  }

  private stop(): typeof this.settle {
    for (const cancel of [...this.timers, ...this.subscriptions]) cancel()
    return this.settle
  }
}
