import type { Address } from '../address'
import { openSerial } from './serial'
import { openTcp } from './tcp'
import type { OpenTransport } from './transport'
import { openUdp } from './udp'

export function transportFor(address: Address): OpenTransport {
  if (address.scheme === 'serial') return (events) => openSerial(address, events)
  return (events) => (address.scheme === 'tcp' ? openTcp(address, events) : openUdp(address, events))
}
