import type { common } from 'node-mavlink'
import type { VehicleMessage } from '@shared/fleet'

export type StatusText = Pick<VehicleMessage, 'severity' | 'text'>

const CHUNK_LENGTH = 50
const MAX_LENGTH = 1000
/** By MAV_SEVERITY. */
export const SEVERITIES = ['critical', 'critical', 'critical', 'error', 'warning', 'info', 'info', 'info'] as const

/** Joins the chunks of a vehicle's long messages. */
export class StatusTexts {
  private pending: (StatusText & { id: number; waited: boolean; nextChunk: number }) | null = null

  constructor(private readonly onText: (text: StatusText) => void) {}

  read({ id, chunkSeq, severity, text }: common.StatusText): void {
    if (id !== this.pending?.id) this.flush()
    this.pending ??= { id, severity: SEVERITIES[severity] ?? 'info', text: '', waited: false, nextChunk: 0 }
    if (chunkSeq < this.pending.nextChunk) return
    // Without a mark, the words on either side of a lost chunk could read as one sentence.
    if (id !== 0 && chunkSeq > this.pending.nextChunk) this.pending.text += '...'
    this.pending.nextChunk = chunkSeq + 1
    this.pending.text += text
    if (id === 0 || text.length < CHUNK_LENGTH || this.pending.text.length >= MAX_LENGTH) this.flush()
  }

  /** A message whose last chunk was lost is still worth showing. */
  secondPassed(): void {
    if (this.pending?.waited) this.flush()
    else if (this.pending) this.pending.waited = true
  }

  /** Gives out what has come of an unfinished message. */
  flush(): void {
    if (!this.pending) return
    const { severity, text } = this.pending
    this.pending = null
    // The codec reads one character from each byte.
    this.onText({ severity, text: Buffer.from(text, 'latin1').toString().trim() })
  }
}
