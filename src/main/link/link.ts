import { common, minimal } from 'node-mavlink'
import type { LinkStatus } from '@shared/fleet'
import { formatAddress, samePort, type Address } from './address'
import type { Cancel, Clock } from './clock'
import { Connection } from './connection'
import { encodeFrame, type Frame } from './frame'
import { HeartbeatPace } from './heartbeat-pace'
import { create, decodePayload, type Message } from './messages'
import { Recorder } from './recorder'
import { Signer } from './signer'
import type { OpenTransport } from './transports/transport'

/** The ids that autopilots expect of their ground station. */
export const STATION = { systemId: 255, componentId: 190 }

const HEARTBEAT_PERIOD_MS = 1000
const TCP_SILENCE_LIMIT_MS = 10_000
const HEARTBEAT = create(minimal.Heartbeat, {
  type: minimal.MavType.GCS,
  autopilot: minimal.MavAutopilot.INVALID,
  systemStatus: minimal.MavState.ACTIVE,
  mavlinkVersion: 3,
})

/** How to reach one vehicle: as it last reached us. */
export interface Route {
  version: 1 | 2
  peer?: string
}

export interface LinkOptions {
  id: number
  address: Address
  clock: Clock
  transportFor(address: Address): OpenTransport
  recordingFolder: string | null
  /** A further recording, which several links may share. */
  log?: Recorder
  /** Each frame that passed the signature check. */
  onFrame(frame: Frame, peer: string): void
}

/** The station's end of one radio or socket: it announces the station, and signs, records and forwards the traffic. */
export class Link {
  readonly recorder: Recorder | null
  private readonly connection: Connection
  private readonly stopHeartbeat: Cancel
  private readonly pace = new HeartbeatPace()
  private signer: Signer | null = null
  private forwarding: { address: Address; mayCommand: boolean; connection: Connection } | null = null
  private radio: LinkStatus['radio'] = null
  private sequence = 0
  private receivedFrames = 0
  private rejectedFrames = 0
  private heardVersion1 = false

  constructor(private readonly options: LinkOptions) {
    const { id, address, clock, transportFor, recordingFolder } = options
    this.recorder = recordingFolder === null ? null : Recorder.inFolder(recordingFolder, `link${id}`, clock)
    this.connection = new Connection({
      open: transportFor(address),
      clock,
      silenceLimitMs: address.scheme === 'tcp' ? TCP_SILENCE_LIMIT_MS : undefined,
      onFrame: (frame, peer) => this.receive(frame, peer),
    })
    this.stopHeartbeat = clock.every(HEARTBEAT_PERIOD_MS, () => this.announce())
  }

  get status(): LinkStatus {
    const { connection, forwarding } = this
    return {
      id: this.options.id,
      address: formatAddress(this.options.address),
      state: connection.state,
      problem: connection.problem,
      signing: this.signer !== null,
      rejectedFrames: this.rejectedFrames,
      receivedFrames: this.receivedFrames,
      radio: this.radio,
      forwarding: forwarding && {
        address: formatAddress(forwarding.address),
        mayCommand: forwarding.mayCommand,
        problem: forwarding.connection.problem,
      },
    }
  }

  uses(address: Address): boolean {
    return samePort(address, this.options.address)
  }

  send(message: Message, { version, peer }: Route): void {
    const signed = this.signer !== null
    const bytes = encodeFrame(message, { ...STATION, sequence: this.sequence, version: signed ? 2 : version, signed })
    this.sequence = (this.sequence + 1) % 256
    this.signer?.sign(bytes)
    this.write(bytes, peer)
  }

  setSigningKey(secret: string | null): void {
    this.signer = secret === null ? null : new Signer(secret, this.options.id, this.options.clock)
  }

  /** The other station's frames pass unchanged, so on a signed link it needs the key itself. */
  forwardTo(address: Address | null, mayCommand: boolean): void {
    void this.forwarding?.connection.close()
    this.forwarding = address && {
      address,
      mayCommand,
      connection: new Connection({
        open: this.options.transportFor(address),
        clock: this.options.clock,
        onFrame: (frame) => {
          if (mayCommand) this.write(frame.bytes, undefined, holdsKey(frame))
        },
      }),
    }
  }

  async close(): Promise<void> {
    this.stopHeartbeat()
    await Promise.all([this.connection.close(), this.forwarding?.connection.close(), this.recorder?.close()])
  }

  /** Always in version 2 as well: some autopilots speak version 1 only until they have heard version 2. */
  private announce(): void {
    this.send(HEARTBEAT, { version: 2 })
    if (this.heardVersion1) this.send(HEARTBEAT, { version: 1 })
    this.heardVersion1 = false
  }

  private write(bytes: Buffer, peer: string | undefined, secret = false): void {
    if (this.connection.state !== 'open') return
    this.connection.write(bytes, peer)
    // A link that nobody ever answers leaves no file.
    if (this.receivedFrames > 0 && !secret) this.record(bytes)
  }

  private receive(frame: Frame, peer: string): void {
    // A radio adds its own reports to the stream, and has no key.
    if (frame.messageId === common.RadioStatus.MSG_ID) {
      const { rssi, remrssi, noise, remnoise } = decodePayload(common.RadioStatus, frame.payload)
      this.radio = { signal: rssi, remoteSignal: remrssi, noise, remoteNoise: remnoise }
      return this.keep(frame)
    }
    if (this.signer && !this.signer.accepts(frame)) {
      this.rejectedFrames++
      return
    }
    this.heardVersion1 ||= frame.version === 1
    this.keep(frame)
    const isVehicleHeartbeat =
      frame.messageId === minimal.Heartbeat.MSG_ID && frame.componentId === minimal.MavComponent.AUTOPILOT1
    if (isVehicleHeartbeat && this.pace.shouldAnswer(frame.systemId, this.options.clock.nowMs())) this.announce()
    this.options.onFrame(frame, peer)
  }

  private record(bytes: Buffer): void {
    this.recorder?.record(bytes)
    this.options.log?.record(bytes)
  }

  private keep(frame: Frame): void {
    this.receivedFrames++
    if (holdsKey(frame)) return
    this.record(frame.bytes)
    this.forwarding?.connection.write(frame.bytes)
  }
}

function holdsKey({ messageId }: Frame): boolean {
  return messageId === common.SetupSigning.MSG_ID
}
