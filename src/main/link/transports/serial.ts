import { readdir } from 'node:fs/promises'
import type { SerialPort } from 'serialport'
import type { SerialPortInfo } from '@shared/fleet'
import type { SerialAddress } from '../address'
import { MAX_BACKLOG_BYTES, type Transport, type TransportEvents } from './transport'

/** Loaded at first use, so that a native module that fails to load costs only the serial links. */
async function loadSerialPort(): Promise<typeof SerialPort> {
  return (await import('serialport')).SerialPort
}

export function openSerial({ device, baud }: SerialAddress, events: TransportEvents): Transport {
  let port: SerialPort | undefined

  async function open(): Promise<void> {
    const created = new (await loadSerialPort())({ path: device, baudRate: baud, autoOpen: false })
      .on('data', (chunk: Buffer) => events.received(chunk, ''))
      .on('error', (error) => events.failed(error))
      .on('close', () => events.failed(new Error('The device was unplugged.')))
    await new Promise<void>((resolve, reject) => created.open((error) => (error ? reject(error) : resolve())))
    port = created
    events.opened()
  }
  const opening = open().catch((error: Error) => events.failed(error))

  return {
    write(bytes) {
      if (port?.isOpen && port.writableLength < MAX_BACKLOG_BYTES) port.write(bytes)
    },
    async close() {
      await opening
      await new Promise((resolve) => (port?.isOpen ? port.close(resolve) : resolve(null)))
    },
  }
}

export async function listSerialPorts(): Promise<SerialPortInfo[]> {
  try {
    const ports = await (await loadSerialPort()).list()
    return ports.map(({ path, pnpId, manufacturer }) => ({
      // Linux may number a replugged radio differently, but its name by id stays.
      device: process.platform === 'linux' && pnpId ? `/dev/serial/by-id/${pnpId}` : path,
      description: manufacturer ? `${manufacturer} (${path})` : path,
    }))
  } catch (error) {
    // On Linux the list comes from udevadm, which not every system has.
    if (process.platform !== 'linux') throw error
    const names = (await readdir('/dev')).filter((name) => /^(tty(USB|ACM|AMA)|rfcomm)\d+$/.test(name))
    return names.map((name) => ({ device: `/dev/${name}`, description: `/dev/${name}` }))
  }
}
