import { common } from 'node-mavlink'
import type { Answer, MissionLabel } from '@shared/fleet'
import type { Cancel } from '../link/clock'
import { decodeMessage, type Frame } from '../link/frame'
import { commandBlocker } from './commands/blockers'
import { obey } from './commands/obey'
import type { Order } from './commands/order'
import { Pilot } from './commands/pilot'
import { answerOf, blockIf, Failure, ignore } from './failure'
import { MissionRecord } from './missions/mission-record'
import type { UploadOptions } from './missions/suitability'
import type { Upload } from './missions/transfer'
import type { TerrainSource } from './protocols/terrain-grid'
import { TerrainServer } from './protocols/terrain-server'
import type { Contact } from './state/contact'
import { Continuity } from './state/continuity'
import type { Identity } from './state/identity'
import { StatusTexts, type StatusText } from './state/status-texts'
import { Streams } from './state/streams'
import { VehicleState } from './state/vehicle-state'
import { TaskSlot } from './task-slot'
import { Transfers } from './transfers'

/** In a silence this long, a vehicle may have been restarted, reloaded or swapped for another. */
const LOST_AFTER_MS = 5000

const setsOff = ({ kind }: Order): boolean => kind === 'start' || kind === 'idle' || kind === 'arm'

/** One autopilot on one link: what it says, and what can be asked of it. */
export class Vehicle {
  readonly state: VehicleState
  readonly mission: MissionRecord
  readonly transfers: Transfers
  readonly continuity: Continuity
  /** Gets the vehicle's own messages, and the station's remarks about it. */
  onText: (text: StatusText) => void = () => undefined
  private readonly commands = new TaskSlot()
  private readonly homeReset = new TaskSlot()
  private lastCommand: Order['kind'] | null = null
  private readonly texts = new StatusTexts((text) => this.onText(text))
  private readonly streams: Streams
  private readonly terrainServer: TerrainServer
  private readonly stopTicking: Cancel

  constructor(
    readonly contact: Contact,
    identity: Identity,
  ) {
    this.continuity = new Continuity(contact.clock)
    this.state = new VehicleState(identity, contact, this.continuity)
    this.mission = new MissionRecord(this.state)
    this.transfers = new Transfers(this.state, this.mission)
    this.streams = new Streams(contact)
    this.terrainServer = new TerrainServer(contact, () => this.transfers.progress !== null)
    this.stopTicking = contact.clock.every(1000, () => this.secondPassed())
    this.secondPassed()
  }

  /** While it is set, the vehicle's requests for terrain are answered from it. */
  get terrain(): TerrainSource | null {
    return this.terrainServer.source
  }

  set terrain(source: TerrainSource | null) {
    this.terrainServer.source = source
  }

  /** Why the station would not send this command now. */
  blockerOf(command: Order): string | null {
    const blocker = commandBlocker(command, this.state, this.mission)
    if (blocker !== null || !setsOff(command)) return blocker
    if (this.commands.isBusy) return 'Another command is in progress.'
    return this.transfers.progress && 'A transfer is in progress.'
  }

  /** A later command takes over from one that is still waiting, so that Land never queues behind Start. */
  command(command: Order): Promise<Answer> {
    return answerOf(async () => {
      const blocker = this.blockerOf(command)
      // Even a Pause that cannot be sent shows that the operator no longer wants the launch.
      if (blocker === null || (this.lastCommand === 'start' && !setsOff(command))) {
        this.commands.stop(new Failure('cancelled', 'A later command took its place.'))
      }
      blockIf(blocker)
      this.lastCommand = command.kind
      const text = await this.commands.run((signal) => obey(command, new Pilot(this.state, this.mission, signal)))
      if ((command.kind === 'start' || command.kind === 'divert') && this.mission.verified)
        this.mission.verified.started = true
      return text
    })
  }

  upload(mission: Upload, label: MissionLabel, options?: UploadOptions): Promise<Answer> {
    return answerOf(() => {
      blockIf(this.commands.isBusy ? 'A command is in progress.' : null)
      return this.transfers.upload(mission, label, options)
    })
  }

  receive(frame: Frame, peer: string): void {
    this.noticeSilence()
    this.contact.heard(frame, peer)
    this.streams.heard(frame.messageId)
    const message = decodeMessage(frame)
    if (!message) return

    const timing = this.continuity.judge(message, peer)
    if (timing === 'late') return
    if (timing === 'rebooted') this.rebooted()
    this.state.read(message)
    this.mission.read(message)
    if (message instanceof common.StatusText) this.texts.read(message)
    if (message instanceof common.TerrainRequest) this.terrainServer.read(message)
    this.contact.deliver(message, frame)
  }

  /** Takes a frame from one of the cameras, gimbals and computers that share its system id. */
  receiveFromPayload(frame: Frame): void {
    const message = frame.messageId === common.CameraImageCaptured.MSG_ID ? decodeMessage(frame) : null
    if (message) this.state.readPhoto(message, frame.componentId)
  }

  close(): void {
    this.stopTicking()
    this.terrainServer.stop()
    this.interrupt(new Failure('cancelled', 'The link was disconnected.'))
  }

  private secondPassed(): void {
    this.contact.secondPassed()
    this.texts.secondPassed()
    if (this.noticeSilence()) return
    if (this.continuity.hasTwin) this.mission.suspect('Another vehicle has used its system id.')
    const { home, position } = this.state.telemetry
    this.streams.requestMissing(this.state.conventions.estimatorReport, home === null && position !== null)
    if (this.terrain && this.state.conventions.asksForTerrain) this.streams.requestTerrainRequests()
    void this.transfers.settleDoubt()
    this.restoreHome()
  }

  /** A Pause or a Return may have moved home, which would otherwise stay there for later flights. */
  private restoreHome(): void {
    const { state, mission } = this
    if (!state.isHomeMoved || state.telemetry.armed || this.homeReset.isBusy) return
    const reset = this.homeReset.run((signal) => new Pilot(state, mission, signal).resetHome())
    void reset.catch(ignore('refused', 'unanswered', 'cancelled', 'blocked'))
  }

  private noticeSilence(): boolean {
    const isLost = this.contact.ageMs > LOST_AFTER_MS
    if (isLost) this.mission.suspect('The link was lost after the upload.')
    return isLost
  }

  private rebooted(): void {
    const text = 'The vehicle restarted.'
    this.interrupt(new Failure('unanswered', text))
    this.mission.suspect('It restarted after the upload.')
    this.state.rebooted()
    this.streams.rebooted()
    this.onText({ severity: 'warning', text })
  }

  /** Ends any command or transfer that is in progress. */
  interrupt(failure: Failure): void {
    this.commands.stop(failure)
    this.homeReset.stop(failure)
    this.transfers.stop(failure)
  }
}
