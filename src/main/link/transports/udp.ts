import { createSocket, type RemoteInfo } from 'node:dgram'
import { isIPv6 } from 'node:net'
import type { NetworkAddress } from '../address'
import type { Transport, TransportEvents } from './transport'

const MAX_PEERS = 64
/** Room for a few seconds of a busy fleet while the process is held up. The system may grant less. */
const RECEIVE_BUFFER_BYTES = 4 * 2 ** 20

/** `udp` listens and answers whoever has spoken. `udpout` speaks first, and hears that one address only. */
export function openUdp({ scheme, host, port }: NetworkAddress, events: TransportEvents): Transport {
  const peers = new Map<string, RemoteInfo>()
  const socket = createSocket({ type: isIPv6(host) ? 'udp6' : 'udp4', recvBufferSize: RECEIVE_BUFFER_BYTES })

  socket.on('message', (chunk, sender) => {
    const peer = `${sender.address}:${sender.port}`
    peers.delete(peer)
    peers.set(peer, sender)
    const [longestSilent] = peers.keys()
    if (peers.size > MAX_PEERS) peers.delete(longestSilent)
    events.received(chunk, peer)
  })
  socket.on('error', (error: NodeJS.ErrnoException) => {
    // This only says that nobody listens there yet.
    if (error.code !== 'ECONNREFUSED') events.failed(error)
  })
  if (scheme === 'udp') socket.on('listening', () => events.opened()).bind(port, host)
  else socket.on('connect', () => events.opened()).connect(port, host)

  const loseSilently = (): void => undefined
  return {
    write(bytes, peer) {
      if (scheme === 'udpout') return socket.send(bytes, loseSilently)
      for (const [name, to] of peers) {
        if (peer === undefined || peer === name) socket.send(bytes, to.port, to.address, loseSilently)
      }
    },
    close: () => new Promise((resolve) => socket.close(resolve)),
  }
}
