import { common, minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import { decodeMessage, encodeFrame } from '../../link/frame'
import { FrameSplitter } from '../../link/frame-splitter'
import { create, type Message, type MessageType } from '../../link/messages'
import { commandMessage } from './items'
import type { Pilot } from '../guidance/pilot'
import { itemMessage, itemOf } from '../protocol/wire-items'
import type { Vehicle } from '../vehicle'

const { MavCmd } = common
const { REAL32 } = common.MavParamType

/** Talks to one vehicle in MAVLink bytes, over a perfect link that answers at once. */
export class TestStation<P extends Pilot = Pilot> {
  readonly heard: Message[] = []

  constructor(readonly vehicle: Vehicle<P>) {
    const splitter = new FrameSplitter()
    vehicle.radio.listeners.add((bytes) => {
      this.heard.push(...splitter.push(bytes).flatMap((frame) => decodeMessage(frame) ?? []))
    })
  }

  get body(): P['body'] {
    return this.vehicle.body
  }

  get mode(): string {
    return this.vehicle.autopilot.mode.name
  }

  get armed(): boolean {
    return this.vehicle.autopilot.armed
  }

  get texts(): string[] {
    return this.all(common.StatusText).map(({ text }) => text)
  }

  get reached(): number[] {
    return this.all(common.MissionItemReached).map(({ seq }) => seq)
  }

  all<T extends Message>(type: MessageType<T>): T[] {
    return this.heard.filter((message): message is T => message instanceof type)
  }

  last<T extends Message>(type: MessageType<T>): T {
    return this.all(type).slice(-1)[0]
  }

  /** Returns the immediate answers. */
  send(message: Message): Message[] {
    const before = this.heard.length
    const bytes = encodeFrame(message, { version: 2, sequence: 0, systemId: 255, componentId: 190 })
    for (const frame of new FrameSplitter().push(bytes)) this.vehicle.radio.fromStation(frame)
    return this.heard.slice(before)
  }

  beat(): void {
    this.send(create(minimal.Heartbeat, { type: minimal.MavType.GCS }))
  }

  command(command: number, ...params: number[]): common.MavResult {
    const fields = Object.fromEntries(params.map((value, index) => [`_param${index + 1}`, value]))
    this.send(create(common.CommandLong, { command, ...fields }))
    return this.last(common.CommandAck).result
  }

  /** Sends an item as a COMMAND_INT. */
  order(item: MissionItem): common.MavResult {
    this.send(commandMessage(item))
    return this.last(common.CommandAck).result
  }

  request<T extends Message>(type: MessageType<T>): T {
    this.command(MavCmd.REQUEST_MESSAGE, type.MSG_ID)
    return this.last(type)
  }

  setMode(name: string): common.MavResult {
    const { modes, dialect } = this.vehicle.autopilot.traits
    const { number } = modes[name]
    const custom = dialect === 'px4' ? [(number >> 16) & 0xff, number >> 24] : [number]
    return this.command(MavCmd.DO_SET_MODE, 1, ...custom)
  }

  arm(): common.MavResult {
    return this.command(MavCmd.COMPONENT_ARM_DISARM, 1)
  }

  /** Cast to float for ArduPilot, and bytewise for PX4. */
  set(values: Record<string, number>): void {
    const { traits, hardware } = this.vehicle.autopilot
    for (const [paramId, value] of Object.entries(values)) {
      const paramType = traits.dialect === 'px4' ? hardware.memory.parameters[paramId].type : REAL32
      const paramValue = paramType === REAL32 ? value : new Float32Array(Int32Array.of(value).buffer)[0]
      const answers = this.send(create(common.ParamSet, { paramId, paramValue, paramType }))
      if (answers.length === 0) throw new Error(`${paramId} was not set.`)
    }
  }

  /** Sends the count and then each item that is asked for, but no more than `most` of them. */
  upload(items: MissionItem[], missionType = 0, most = Infinity): common.MavMissionResult | undefined {
    let answers = this.send(create(common.MissionCount, { count: items.length, missionType }))
    for (let seq = 0; seq < most; seq++) {
      const ack = answers.find((answer) => answer instanceof common.MissionAck)
      if (ack) return ack.type
      answers = this.send(itemMessage(items[seq], true, { seq, missionType }))
    }
    return undefined
  }

  download(missionType = 0): MissionItem[] {
    this.send(create(common.MissionRequestList, { missionType }))
    const items = Array.from({ length: this.last(common.MissionCount).count }, (_, seq) =>
      itemOf(this.send(create(common.MissionRequestInt, { seq, missionType }))[0] as common.MissionItemInt),
    )
    this.send(create(common.MissionAck, { missionType }))
    return items
  }
}
