import { createHash, timingSafeEqual } from 'node:crypto'
import type { Clock } from './clock'
import { SIGNATURE_BYTES, type Frame } from './frame'

const EPOCH_UNIX_MS = Date.UTC(2015, 0, 1)
const TICKS_PER_MS = 100
const TIMESTAMP_BYTES = 6
const DIGEST_BYTES = 6
/** How far behind our own time a sender that we have not heard before may be. */
const NEW_SENDER_LAG_TICKS = 60_000 * TICKS_PER_MS

/** MAVLink 2 signing for one link. */
export class Signer {
  /** Private at run time too, so that no inspection or serialisation can show it. */
  readonly #key: Buffer
  private timestamp = 0
  private readonly latestBySender = new Map<number, number>()

  /** 64 hex digits are the key itself. Any other text is a passphrase, hashed as other stations hash it. */
  constructor(
    secret: string,
    private readonly linkId: number,
    private readonly clock: Clock,
  ) {
    this.#key = /^[\da-f]{64}$/i.test(secret)
      ? Buffer.from(secret, 'hex')
      : createHash('sha256').update(secret).digest()
  }

  /** Fills the blank signature that ends `bytes`. */
  sign(bytes: Buffer): void {
    this.timestamp = this.now() + 1
    const at = bytes.length - SIGNATURE_BYTES
    bytes[at] = this.linkId
    bytes.writeUIntLE(this.timestamp, at + 1, TIMESTAMP_BYTES)
    this.digest(bytes).copy(bytes, bytes.length - DIGEST_BYTES)
  }

  /** True for a frame that was signed with our key and is newer than its sender's last. */
  accepts({ signed, bytes, systemId, componentId }: Frame): boolean {
    if (!signed || !timingSafeEqual(this.digest(bytes), bytes.subarray(-DIGEST_BYTES))) return false
    const at = bytes.length - SIGNATURE_BYTES
    const sender = (bytes[at] << 16) | (systemId << 8) | componentId
    const timestamp = bytes.readUIntLE(at + 1, TIMESTAMP_BYTES)
    if (timestamp <= (this.latestBySender.get(sender) ?? this.now() - NEW_SENDER_LAG_TICKS)) return false
    this.latestBySender.set(sender, timestamp)
    this.timestamp = Math.max(this.timestamp, timestamp)
    return true
  }

  private now(): number {
    return Math.max(this.timestamp, Math.floor((this.clock.unixMs() - EPOCH_UNIX_MS) * TICKS_PER_MS))
  }

  private digest(bytes: Buffer): Buffer {
    const hash = createHash('sha256').update(this.#key).update(bytes.subarray(0, -DIGEST_BYTES))
    return hash.digest().subarray(0, DIGEST_BYTES)
  }
}
