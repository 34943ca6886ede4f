import { common, standard } from 'node-mavlink'
import type { MessageType } from '../../link/messages'
import type { Channel } from '../protocols/channel'

/** About 750 bytes a second, so two vehicles leave most of a 57600-baud radio free for transfers. */
const RATES_HZ: [MessageType, number][] = [
  [common.GlobalPositionInt, 5],
  [common.Attitude, 5],
  [common.MissionCurrent, 2],
  [common.ExtendedSysState, 2],
  [common.VfrHud, 1],
  [common.SysStatus, 1],
  [common.GpsRawInt, 1],
]
const MISSED_AFTER_MS = 3000

/** Asks for the telemetry that we show, and again for any that stops: a request can be lost, and a reboot undoes it. */
export class Streams {
  /** When each message was last heard or asked for. */
  private readonly latestMs = new Map<number, number>()
  private hasVersion = false

  constructor(private readonly channel: Channel) {}

  /** It may have restarted with new firmware. */
  rebooted(): void {
    this.hasVersion = false
  }

  heard(messageId: number): void {
    if (messageId === standard.AutopilotVersion.MSG_ID) this.hasVersion = true
    if (messageId === common.TerrainReport.MSG_ID) this.heard(common.TerrainRequest.MSG_ID)
    if (this.latestMs.has(messageId)) this.latestMs.set(messageId, this.channel.clock.nowMs())
  }

  requestMissing(estimatorReport: MessageType, needsHome: boolean): void {
    const { SET_MESSAGE_INTERVAL, REQUEST_MESSAGE } = common.MavCmd
    for (const [type, rateHz] of RATES_HZ) this.request(SET_MESSAGE_INTERVAL, type, 1e6 / rateHz)
    this.request(SET_MESSAGE_INTERVAL, estimatorReport, 1e6)
    if (!this.hasVersion) this.request(REQUEST_MESSAGE, standard.AutopilotVersion, 0)
    if (needsHome) this.request(REQUEST_MESSAGE, common.HomePosition, 0)
  }

  /** ArduPilot asks for terrain only in a stream. While it lacks none, that stream has only its reports. */
  requestTerrainRequests(): void {
    this.request(common.MavCmd.SET_MESSAGE_INTERVAL, common.TerrainRequest, 1e6)
  }

  private request(command: common.MavCmd, { MSG_ID }: MessageType, intervalUs: number): void {
    const nowMs = this.channel.clock.nowMs()
    if (nowMs - (this.latestMs.get(MSG_ID) ?? -Infinity) < MISSED_AFTER_MS) return
    this.latestMs.set(MSG_ID, nowMs)
    this.channel.send(common.CommandLong, { command, _param1: MSG_ID, _param2: intervalUs })
  }
}
