import { connect, isIPv6 } from 'node:net'
import type { NetworkAddress } from '../address'
import { MAX_BACKLOG_BYTES, type Transport, type TransportEvents } from './transport'

export function openTcp({ host, port }: NetworkAddress, events: TransportEvents): Transport {
  // Node 18 tries only a name's first address, which is often IPv6, and autopilots listen on IPv4.
  const socket = connect({ host, port, family: isIPv6(host) ? 6 : 4, noDelay: true })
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
