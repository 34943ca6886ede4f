import { createSocket } from 'node:dgram'
import { encodeFrame, type Frame } from '../../src/main/link/frame'
import { FrameSplitter } from '../../src/main/link/frame-splitter'
import type { Message } from '../../src/main/link/messages'

export const LOOPBACK = '127.0.0.1'

/** Our end of one of a simulator's UDP links. It answers whoever spoke last, so it outlives a restart. */
export class Port {
  onFrame: (frame: Frame) => void = () => undefined
  private readonly socket = createSocket({ type: 'udp4', recvBufferSize: 2 ** 22 })
  private readonly splitter = new FrameSplitter()
  private peerPort?: number
  private sequence = 0

  constructor(readonly number: number) {
    this.socket.bind(number, LOOPBACK).on('message', (data, { port }) => {
      this.peerPort = port
      for (const frame of this.splitter.push(data)) this.onFrame(frame)
    })
  }

  write(bytes: Buffer): void {
    if (this.peerPort !== undefined) this.socket.send(bytes, this.peerPort, LOOPBACK)
  }

  send(message: Message, sender: { systemId: number; componentId: number }): void {
    this.write(encodeFrame(message, { version: 2, sequence: this.sequence++ % 256, ...sender }))
  }
}
