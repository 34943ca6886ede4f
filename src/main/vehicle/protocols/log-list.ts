import { common } from 'node-mavlink'
import type { OnboardLog } from '@shared/review'
import type { Message } from '../../link/messages'
import { Exchange } from './exchange'
import { TRANSFER_PATIENCE_MS } from './item'

/** Asks for the whole list until every entry has come. Firmware differs in how it numbers them, so none is asked for alone. */
export class LogList extends Exchange<OnboardLog[]> {
  protected patienceMs = TRANSFER_PATIENCE_MS
  private readonly logs = new Map<number, OnboardLog>()

  protected transmit(): void {
    this.channel.send(common.LogRequestList, { start: 0, end: 0xffff })
  }

  protected receive(message: Message): void {
    if (!(message instanceof common.LogEntry) || this.logs.has(message.id)) return
    const { id, numLogs, timeUtc, size } = message
    if (numLogs > 0) this.logs.set(id, { id, unixMs: timeUtc > 0 ? 1000 * timeUtc : null, bytes: size })
    if (this.logs.size < numLogs) return this.progressed()
    this.finish([...this.logs.values()].sort((a, b) => b.id - a.id))
  }
}
