import { ardupilotmega, common, minimal, standard } from 'node-mavlink'
import { create, type Message, type MessageType } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import type { Pace } from '../pace'
import type { Service } from '../protocol/service'
import { batteryStatus, ekfStatus, estimatorStatus, systemStatus } from './health'
import { attitude, globalPosition, gpsRaw, headUpDisplay, homePosition, navigation, terrainRequest } from './position'
import { autopilotVersion, extendedState, heartbeat, missionCurrent } from './status'
import { uptimeMs } from './units'

const { ALL, EXTENDED_STATUS, POSITION, EXTRA1, EXTRA2, EXTRA3 } = common.MavDataStream

/** However fast the simulation runs. */
const LEAST_INTERVAL_S = 0.02
/** The speed from which that thins the position stream. */
const THINNED_ABOVE = 10

interface Stream {
  build(autopilot: Autopilot): Message | undefined
  /** Its group in REQUEST_DATA_STREAM. One with no group is sent only when it is asked for by its id. */
  group?: common.MavDataStream
  defaultS: number
  intervalS: number
  waitedS: number
}

export class Streams implements Service {
  private readonly streams = new Map<number, Stream>()
  private readonly requested: Stream[] = []
  private wasTriggering = false

  constructor(
    private readonly autopilot: Autopilot,
    private readonly pace: Pace,
  ) {
    const { dialect, defaultStreamHz } = autopilot.traits
    const isPx4 = dialect === 'px4'
    const add = (type: MessageType, build: Stream['build'], group?: number, hz = group ? defaultStreamHz : 0): void =>
      void this.streams.set(type.MSG_ID, { build, group, defaultS: 1 / hz, intervalS: 1 / hz, waitedS: Infinity })
    add(minimal.Heartbeat, heartbeat, undefined, 1)
    add(common.SysStatus, systemStatus, EXTENDED_STATUS)
    add(common.GpsRawInt, gpsRaw, EXTENDED_STATUS)
    add(common.MissionCurrent, missionCurrent, EXTENDED_STATUS)
    add(common.NavControllerOutput, navigation, EXTENDED_STATUS)
    add(common.GlobalPositionInt, globalPosition, POSITION)
    add(common.Attitude, attitude, EXTRA1)
    add(common.VfrHud, headUpDisplay, EXTRA2)
    add(common.BatteryStatus, batteryStatus, EXTRA3)
    add(common.SystemTime, () => create(common.SystemTime, { timeBootMs: uptimeMs(autopilot) }), EXTRA3)
    if (isPx4) add(common.EstimatorStatus, estimatorStatus, EXTRA3)
    else add(ardupilotmega.EkfStatusReport, ekfStatus, EXTRA3)
    if (autopilot.terrain) add(common.TerrainRequest, terrainRequest, EXTRA3)
    add(common.ExtendedSysState, extendedState, undefined, isPx4 ? 1 : 0)
    add(common.HomePosition, homePosition, undefined, isPx4 ? 0.5 : 0)
    add(standard.AutopilotVersion, autopilotVersion)
  }

  /** As SET_MESSAGE_INTERVAL has it: -1 stops the message, and 0 restores its default. */
  setInterval(messageId: number, intervalUs: number): boolean {
    const stream = this.streams.get(messageId)
    if (!stream || !(intervalUs >= -1)) return false
    stream.intervalS = intervalUs < 0 ? Infinity : intervalUs / 1e6 || stream.defaultS
    return true
  }

  /** The message follows the command's ack, with `sendRequested`. */
  request(messageId: number): boolean {
    const stream = this.streams.get(messageId)
    if (!stream || !this.isAvailable(stream)) return false
    this.requested.push(stream)
    return true
  }

  sendRequested(): void {
    for (const stream of this.requested.splice(0)) this.send(stream)
  }

  receive(message: Message): void {
    if (!(message instanceof common.RequestDataStream) || this.autopilot.traits.dialect === 'px4') return
    const { reqStreamId, reqMessageRate, startStop } = message
    for (const stream of this.streams.values()) {
      const isMeant = stream.group && (reqStreamId === ALL || reqStreamId === stream.group)
      if (isMeant) stream.intervalS = startStop ? 1 / reqMessageRate : Infinity
    }
  }

  /** Streams thinned by the speed would miss the ends of a pass by tens of metres, so those moments are sent too. */
  step(): void {
    const { isTriggering } = this.autopilot.camera
    if (isTriggering === this.wasTriggering) return
    this.wasTriggering = isTriggering
    if (this.pace.speedup <= THINNED_ABOVE) return
    for (const { MSG_ID } of [common.MissionCurrent, common.GlobalPositionInt]) {
      const stream = this.streams.get(MSG_ID)
      if (stream && stream.intervalS < Infinity) this.send(stream)
    }
  }

  tick(linkS: number): void {
    const { speedup } = this.pace
    for (const stream of this.streams.values()) {
      const intervalS = Math.max(LEAST_INTERVAL_S, stream.intervalS / speedup)
      stream.waitedS += linkS
      if (intervalS === Infinity || stream.waitedS < intervalS) continue
      stream.waitedS = stream.waitedS % intervalS || 0
      if (this.isAvailable(stream)) this.send(stream)
    }
  }

  private isAvailable({ build }: Stream): boolean {
    return build !== homePosition || this.autopilot.home.isSet
  }

  private send({ build }: Stream): void {
    const message = build(this.autopilot)
    if (message) this.autopilot.hardware.send(message)
  }
}
