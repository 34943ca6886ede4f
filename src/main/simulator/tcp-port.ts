import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { InputError, messageOf } from '@shared/errors'
import { FrameSplitter } from '../link/frame-splitter'
import type { Radio } from './radio'

const HOST = '127.0.0.1'
/** Like a radio, it drops what a station leaves unread. */
const MOST_UNREAD_BYTES = 1 << 18

export interface TcpPort {
  link: string
  close(): Promise<void>
}

/** Joins any number of stations to a radio. Port 0 is any free one. */
export async function openTcpPort(radio: Radio, port: number): Promise<TcpPort> {
  const sockets = new Set<Socket>()
  const server = createServer({ noDelay: true }, (socket) => {
    const splitter = new FrameSplitter()
    const write = (bytes: Buffer): void => {
      if (socket.writable && socket.writableLength < MOST_UNREAD_BYTES) socket.write(bytes)
    }
    sockets.add(socket)
    radio.listeners.add(write)
    socket.on('data', (chunk) => splitter.push(chunk).forEach((frame) => radio.fromStation(frame)))
    socket.on('error', () => socket.destroy())
    socket.on('close', () => {
      sockets.delete(socket)
      radio.listeners.delete(write)
    })
  })
  try {
    await once(server.listen(port, HOST), 'listening')
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
    const cause = isTaken ? 'it is in use. Stop the program that has it, or choose another port.' : messageOf(error)
    throw new InputError(`The simulator cannot listen on port ${port}: ${cause}`)
  }
  return {
    link: `tcp://${HOST}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        for (const socket of sockets) socket.destroy()
      }),
  }
}
