import { connect } from 'node:net'
import type { NetworkAddress } from '../address'
import { MAX_BACKLOG_BYTES, type Transport, type TransportEvents } from './transport'

export function openTcp({ host, port }: NetworkAddress, events: TransportEvents): Transport {
  // Node 18 would try only the first address of a name, and "localhost" often resolves to IPv6 first.
  const socket = connect({ host, port, noDelay: true, autoSelectFamily: true })
    .on('connect', () => events.opened())
    .on('data', (chunk) => events.received(chunk, ''))
    .on('error', (error) => events.failed(error))
    .on('close', () => events.failed(new Error('The other end closed the connection.')))
  return {
    write(bytes) {
      if (socket.writableLength < MAX_BACKLOG_BYTES) socket.write(bytes)
    },
    close() {
      socket.destroy()
      return Promise.resolve()
    },
  }
}
