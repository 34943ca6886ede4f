import { networkInterfaces } from 'node:os'

const THIS_COMPUTER = /^(localhost|127(\.\d+){3}|\[::1\])$/
const SELF_ASSIGNED = /^(169\.254\.|fe80:)/i

/** Whether this computer has a network that could lead to the host. It sends nothing to find out. */
export function hasRouteTo(hostname: string, interfaces = networkInterfaces()): boolean {
  const addresses = Object.values(interfaces).flatMap((each) => each ?? [])
  return (
    THIS_COMPUTER.test(hostname) || addresses.some(({ internal, address }) => !internal && !SELF_ASSIGNED.test(address))
  )
}
