/** Past this backlog, frames are dropped: a command that arrives late is worse than one that is sent again. */
export const MAX_BACKLOG_BYTES = 16_384

export interface TransportEvents {
  opened(): void
  /** `peer` tells apart the senders on one socket. */
  received(chunk: Buffer, peer: string): void
  /** May come more than once, and before `opened`. */
  failed(error: Error): void
}

/** One attempt at carrying bytes. Its events never fire before it has been returned. */
export interface Transport {
  /** To every peer, unless one is named. */
  write(bytes: Buffer, peer?: string): void
  close(): Promise<void>
}

export type OpenTransport = (events: TransportEvents) => Transport
