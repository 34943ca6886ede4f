import { common, minimal } from 'node-mavlink'
import type { Cancel, Clock } from '../../link/clock'
import { decodeMessage, encodeFrame, type Frame } from '../../link/frame'
import { create, type Message } from '../../link/messages'
import type { Signer } from '../../link/signer'
import type { FakeRadio } from '../../link/testing/fake-radio'
import { Px4Mode, type Firmware } from '../state/modes'
import { ItemStore, type Reply } from './item-store'
import { HOME } from './missions'

const { MavCmd: Cmd, MavResult: Result } = common
const { QUADROTOR, FIXED_WING, GROUND_ROVER } = minimal.MavType

const FIRMWARES = {
  copter: { type: QUADROTOR, missionMode: 3, guidedMode: 4 },
  plane: { type: FIXED_WING, missionMode: 10, guidedMode: 15 },
  rover: { type: GROUND_ROVER, missionMode: 10, guidedMode: 15 },
  px4: { type: QUADROTOR, missionMode: Px4Mode.MISSION, guidedMode: Px4Mode.HOLD },
}

/** A puppet for protocol tests. It has no physics: a test sets what it reports, and reads what it was told. */
export class FakeAutopilot {
  version: 1 | 2 = 2
  type: minimal.MavType
  signer: Signer | null = null
  peer = ''
  armed = false
  airborne = false
  mode = 0
  vtolState = common.MavVtolState.MC
  position = { ...HOME }
  speedMps = 0
  batteryPercent = 100
  fixType = common.GpsFixType.GPS_FIX_TYPE_3D_FIX
  currentSeq = 0
  bootedAtMs = -60_000
  readonly store: ItemStore
  /** The commands that it has had, but for stream requests. */
  readonly commands: (common.CommandLong | common.CommandInt)[] = []
  /** Commands that it refuses, with the text that follows the ack. */
  readonly refusals = new Map<common.MavCmd, string>()
  /** Sees each message first, and returns true if it has dealt with it. */
  intercept: (message: Message, frame: Frame) => boolean = () => false
  readonly stop: Cancel
  private sequence = 0

  constructor(
    private readonly clock: Clock,
    private readonly radio: Pick<FakeRadio, 'receivers' | 'toStation'>,
    private readonly firmware: Firmware,
    private readonly systemId = 1,
  ) {
    this.type = FIRMWARES[firmware].type
    this.store = new ItemStore(clock, this.send, firmware === 'px4')
    radio.receivers.add((frame) => this.receive(frame))
    const timers = [clock.every(1000, () => this.reportStatus()), clock.every(200, () => this.reportPosition())]
    this.stop = () => timers.forEach((cancel) => cancel())
  }

  readonly send: Reply = (type, fields) => {
    const { version, systemId, signer } = this
    const header = { version, systemId, componentId: 1, sequence: this.sequence++ % 256, signed: signer !== null }
    const bytes = encodeFrame(create(type, fields), header)
    signer?.sign(bytes)
    this.radio.toStation(bytes, this.peer)
  }

  reboot(): void {
    this.store.endUpload()
    this.bootedAtMs = this.clock.nowMs()
    this.armed = false
  }

  private reportStatus(): void {
    const { ARDUPILOTMEGA, PX4 } = minimal.MavAutopilot
    const { IN_AIR, ON_GROUND } = common.MavLandedState
    this.send(minimal.Heartbeat, {
      type: this.type,
      autopilot: this.firmware === 'px4' ? PX4 : ARDUPILOTMEGA,
      baseMode: this.armed ? minimal.MavModeFlag.SAFETY_ARMED : minimal.MavModeFlag.CUSTOM_MODE_ENABLED,
      customMode: this.mode,
    })
    this.send(common.ExtendedSysState, { vtolState: this.vtolState, landedState: this.airborne ? IN_AIR : ON_GROUND })
    this.send(common.GpsRawInt, { fixType: this.fixType, satellitesVisible: 12 })
    this.send(common.SysStatus, { batteryRemaining: this.batteryPercent })
    this.send(common.MissionCurrent, { seq: this.currentSeq, total: this.store.lists[0].length })
  }

  private reportPosition(): void {
    const { lat, lon, altM } = this.position
    this.send(common.GlobalPositionInt, {
      timeBootMs: Math.round(this.clock.nowMs() - this.bootedAtMs),
      lat: Math.round(lat * 1e7),
      lon: Math.round(lon * 1e7),
      alt: altM * 1000,
      relativeAlt: (altM - HOME.altM) * 1000,
      vx: this.speedMps * 100,
    })
  }

  private receive(frame: Frame): void {
    const message = decodeMessage(frame)
    if (!message || frame.version > this.version || this.signer?.accepts(frame) === false) return
    if ('targetSystem' in message && message.targetSystem !== 0 && message.targetSystem !== this.systemId) return
    if (this.intercept(message, frame)) return
    if (message instanceof common.TimeSync) this.send(common.TimeSync, { tc1: 1n, ts1: message.ts1 })
    else if (message instanceof common.CommandLong || message instanceof common.CommandInt) this.obey(message)
    else if (message instanceof common.MissionSetCurrent) this.currentSeq = message.seq
    else this.store.receive(message)
  }

  private obey(message: common.CommandLong | common.CommandInt): void {
    const { command, _param1, _param2, _param3 } = message
    if (command === Cmd.SET_MESSAGE_INTERVAL || command === Cmd.REQUEST_MESSAGE) return
    this.commands.push(message)
    const text = this.refusals.get(command)
    this.send(common.CommandAck, { command, result: text === undefined ? Result.ACCEPTED : Result.FAILED })
    if (text !== undefined) this.clock.after(200, () => this.send(common.StatusText, { severity: 2, text }))
    else if (command === Cmd.COMPONENT_ARM_DISARM) this.armed = _param1 === 1
    else if (command === Cmd.DO_SET_MODE)
      this.mode = this.firmware === 'px4' ? (_param2 << 16) | (_param3 << 24) : _param2
    else if (command === Cmd.MISSION_START) this.mode = FIRMWARES[this.firmware].missionMode
    else if (command === Cmd.DO_REPOSITION) this.mode = FIRMWARES[this.firmware].guidedMode
  }
}
