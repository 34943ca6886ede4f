import { expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { formatAddress, parseAddress, samePort } from './address'

it.each([
  [' TCP://LocalHost:5760/ ', 'tcp://localhost:5760'],
  ['udp://[::1]:14550', 'udp://[::1]:14550'],
  ['udpout://127.0.0.1:14550', 'udpout://127.0.0.1:14550'],
  ['serial:COM3', 'serial:COM3?baud=57600'],
  ['serial:///dev/ttyUSB0?baud=115200', 'serial:/dev/ttyUSB0?baud=115200'],
])('reads %s', (text, canonical) => {
  expect(formatAddress(parseAddress(text))).toBe(canonical)
})

it.each([
  '',
  '5760',
  'tcp://localhost',
  'udp://:14550',
  'tcp://localhost:70000',
  'serial:',
  'serial:COM3?baud=fast',
  'serial:COM3?baud=5',
])('refuses "%s"', (text) => expect(() => parseAddress(text)).toThrow(InputError))

it('knows when two addresses are one port', () => {
  const same = (a, b) => samePort(parseAddress(a), parseAddress(b))
  expect(same('udp://0.0.0.0:14550', 'udpout://localhost:14550')).toBe(true)
  expect(same('udp://127.0.0.1:14550', 'tcp://127.0.0.1:14550')).toBe(false)
})
