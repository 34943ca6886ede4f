import { common } from 'node-mavlink'
import type { OnboardLog } from '@shared/review'
import type { Message } from '../../link/messages'
import type { Channel } from './channel'
import { Exchange } from './exchange'
import { TRANSFER_PATIENCE_MS, type OnProgress } from './item'

const BLOCK_BYTES = 90
/** ArduPilot takes no request until it has sent all of the last one, so one request is kept to some seconds of radio. */
const MOST_BLOCKS_ASKED = 256
/** Having this many sent again costs less than another round trip. */
const HELD_BLOCKS_BRIDGED = 8

/** Asks for a log in stretches, and for whatever was lost of each before it goes on. */
export class LogDownload extends Exchange<Buffer> {
  protected patienceMs = TRANSFER_PATIENCE_MS
  private readonly content: Buffer
  private readonly isHeld: Uint8Array
  /** The listed size is only an estimate on some firmware, so a short block may lower it. */
  private size: number
  private firstMissing = 0
  private lastAsked = -1

  constructor(
    channel: Channel,
    private readonly log: OnboardLog,
    private readonly onProgress: OnProgress,
  ) {
    super(channel)
    this.size = log.bytes
    this.content = Buffer.alloc(log.bytes)
    this.isHeld = new Uint8Array(this.blocks)
  }

  protected transmit(): void {
    const { firstMissing, isHeld } = this
    const limit = Math.min(this.blocks, firstMissing + MOST_BLOCKS_ASKED)
    this.lastAsked = firstMissing
    for (let block = firstMissing; block < limit && block - this.lastAsked <= HELD_BLOCKS_BRIDGED; block++) {
      if (!isHeld[block]) this.lastAsked = block
    }
    const count = (this.lastAsked + 1 - firstMissing) * BLOCK_BYTES
    this.channel.send(common.LogRequestData, { id: this.log.id, ofs: firstMissing * BLOCK_BYTES, count })
  }

  protected receive(message: Message): void {
    if (!(message instanceof common.LogData) || message.id !== this.log.id) return
    const { ofs, count, data } = message
    const block = ofs / BLOCK_BYTES
    if (!Number.isInteger(block) || ofs > this.size || count > BLOCK_BYTES || this.isHeld[block]) return
    if (count < BLOCK_BYTES) this.size = Math.min(this.size, ofs + count)
    this.content.set(data.slice(0, Math.min(count, this.size - ofs)), ofs)
    this.isHeld[block] = 1
    while (this.isHeld[this.firstMissing]) this.firstMissing++
    if (this.firstMissing >= this.blocks) return this.finish(this.content.subarray(0, this.size))
    this.progressed()
    this.onProgress(this.firstMissing / this.blocks)
    if (block === this.lastAsked || count < BLOCK_BYTES) this.transmit()
  }

  private get blocks(): number {
    return Math.ceil(this.size / BLOCK_BYTES)
  }
}
