import type { LinkStatus } from '@shared/fleet'
import type { Cancel, Clock } from './clock'
import type { Frame } from './frame'
import { FrameSplitter } from './frame-splitter'
import type { OpenTransport, Transport } from './transports/transport'

const RETRY_MS = 1000

const PLAIN_WORDS: Partial<Record<string, string>> = {
  ECONNREFUSED: 'Nothing is listening there.',
  ECONNRESET: 'The other end closed the connection.',
  EADDRINUSE: 'Another program is using that port.',
  EADDRNOTAVAIL: 'That is not an address of this computer.',
  ENOTFOUND: 'That host name is unknown.',
}

export interface ConnectionOptions {
  open: OpenTransport
  clock: Clock
  /** Start again after hearing nothing for this long. A TCP connection over a dead network never fails by itself. */
  silenceLimitMs?: number
  onFrame(frame: Frame, peer: string): void
}

/** Frames over a transport that is opened again whenever it fails. */
export class Connection {
  state: LinkStatus['state'] = 'connecting'
  problem: string | null = null
  private transport: Transport | null = null
  private closing = Promise.resolve()
  private cancelTimer: Cancel = () => undefined

  constructor(private readonly options: ConnectionOptions) {
    this.open()
  }

  /** Nothing is queued while the connection is down, so no old command is obeyed when it returns. */
  write(bytes: Buffer, peer?: string): void {
    if (this.state === 'open') this.transport?.write(bytes, peer)
  }

  close(): Promise<void> {
    this.cancelTimer()
    this.closing = this.transport?.close() ?? this.closing
    this.transport = null
    return this.closing
  }

  private open(): void {
    const { open, clock, silenceLimitMs, onFrame } = this.options
    let splitter = new FrameSplitter()
    let lastPeer = ''
    let heard = false
    const transport = open({
      opened: () => {
        if (this.transport !== transport) return
        this.state = 'open'
        this.problem = null
      },
      received: (chunk, peer) => {
        if (this.transport !== transport) return
        // One sender's torn frame must not hold up another's.
        if (peer !== lastPeer) splitter = new FrameSplitter()
        lastPeer = peer
        heard = true
        for (const frame of splitter.push(chunk)) onFrame(frame, peer)
      },
      failed: ({ code = '', message }: NodeJS.ErrnoException) => {
        if (this.transport === transport) this.retry(PLAIN_WORDS[code] ?? message.replace(/^Error:? /, ''))
      },
    })
    this.transport = transport
    if (silenceLimitMs === undefined) return
    this.cancelTimer = clock.every(silenceLimitMs, () => {
      if (!heard) this.retry('The other end is silent.')
      heard = false
    })
  }

  private retry(problem: string): void {
    this.state = 'reconnecting'
    this.problem = problem
    void this.close()
    this.cancelTimer = this.options.clock.after(RETRY_MS, () => this.open())
  }
}
