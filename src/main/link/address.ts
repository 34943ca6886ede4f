import { InputError } from '@shared/errors'

export interface NetworkAddress {
  scheme: 'tcp' | 'udp' | 'udpout'
  host: string
  port: number
}

export interface SerialAddress {
  scheme: 'serial'
  device: string
  baud: number
}

export type Address = NetworkAddress | SerialAddress

export const ADDRESS_FORMS = 'tcp://HOST:PORT, udp://HOST:PORT (listen), udpout://HOST:PORT or serial:DEVICE?baud=57600'

const NETWORK = /^(tcp|udp|udpout):\/\/(?:\[([\da-f:.]+)\]|([\w.-]+)):(\d+)\/?$/i
const SERIAL = /^serial:(?:\/\/)?([^?]+)(?:\?baud=(\d+))?$/i
const DEFAULT_BAUD = 57_600

export function parseAddress(text: string): Address {
  const network = NETWORK.exec(text.trim())
  if (network) {
    const [, scheme, ipv6, name, port] = network
    return {
      scheme: scheme.toLowerCase() as NetworkAddress['scheme'],
      host: (ipv6 ?? name).toLowerCase(),
      port: within(Number(port), 1, 65_535, `The port of ${text}`),
    }
  }
  const serial = SERIAL.exec(text.trim())
  if (!serial) throw new InputError(`"${text}" is not a link. Give ${ADDRESS_FORMS}.`)
  const [, device, baud = DEFAULT_BAUD] = serial
  return { scheme: 'serial', device, baud: within(Number(baud), 1200, 12_000_000, `The baud rate of ${text}`) }
}

export function formatAddress(address: Address): string {
  if (address.scheme === 'serial') return `serial:${address.device}?baud=${address.baud}`
  const { scheme, host, port } = address
  return `${scheme}://${host.includes(':') ? `[${host}]` : host}:${port}`
}

/** Whether both name one port, so that using both would duplicate a vehicle or feed a link its own traffic. */
export function samePort(a: Address, b: Address): boolean {
  return portOf(a) === portOf(b)
}

function portOf(address: Address): string {
  if (address.scheme === 'serial') return address.device
  const isLocal = ['localhost', '127.0.0.1', '0.0.0.0', '::1', '::'].includes(address.host)
  return `${address.scheme === 'tcp' ? 'tcp' : 'udp'} ${isLocal ? 'localhost' : address.host} ${address.port}`
}

function within(value: number, low: number, high: number, subject: string): number {
  if (value < low || value > high) throw new InputError(`${subject} must be from ${low} to ${high}.`)
  return value
}
