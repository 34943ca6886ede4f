import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { common } from 'node-mavlink'
import { decodeMessage, encodeFrame } from '../../link/frame'
import { FrameSplitter } from '../../link/frame-splitter'
import { create, type Message, type MessageType } from '../../link/messages'

/** Talks bare MAVLink to one simulated vehicle over TCP. The connection ends with the simulator. */
export class Probe {
  /** Of every frame heard. */
  readonly sequence: number[] = []
  private readonly heard: Message[] = []
  private readonly socket: Socket

  constructor(link: string) {
    const { hostname, port } = new URL(link)
    const splitter = new FrameSplitter()
    this.socket = connect(Number(port), hostname).on('error', () => this.socket.destroy())
    this.socket.on('data', (chunk) => {
      for (const frame of splitter.push(chunk)) {
        const message = decodeMessage(frame)
        this.sequence.push(frame.sequence)
        if (message) this.heard.push(message)
      }
    })
  }

  send<T extends Message>(type: MessageType<T>, fields: Partial<T>): void {
    this.socket.write(encodeFrame(create(type, fields), { version: 2, sequence: 0, systemId: 255, componentId: 190 }))
  }

  async until<T>(find: () => T | undefined | false): Promise<T> {
    for (;;) {
      const found = find()
      if (found) return found
      await once(this.socket, 'data')
    }
  }

  /** The first such message that has been or will be heard. */
  first<T extends Message>(type: MessageType<T>, matches: (message: T) => boolean = () => true): Promise<T> {
    return this.until(() => this.heard.find((message): message is T => message instanceof type && matches(message)))
  }

  latest<T extends Message>(type: MessageType<T>): T | undefined {
    return this.heard.filter((message): message is T => message instanceof type).at(-1)
  }

  command(command: common.MavCmd, ...params: number[]): Promise<common.CommandAck> {
    const fields = Object.fromEntries(params.map((value, index) => [`_param${index + 1}`, value]))
    this.send(common.CommandLong, { command, ...fields })
    return this.first(common.CommandAck, (ack) => ack.command === command)
  }

  /** Has it send this message ten times in a simulated second. */
  async stream(type: MessageType<Message>): Promise<void> {
    await this.command(common.MavCmd.SET_MESSAGE_INTERVAL, type.MSG_ID, 100_000)
  }
}
