import { common } from 'node-mavlink'
import type { Answer, MissionLabel, Parameter, TransferProgress } from '@shared/fleet'
import type { OnboardLog } from '@shared/review'
import { answerOf, blockIf, Failure } from './failure'
import type { MissionRecord } from './missions/mission-record'
import { MissionUpload } from './missions/mission-upload'
import { fenceAndRallyBlocker, uploadBlocker, type UploadOptions } from './missions/suitability'
import { MissionTransfer, type FenceAndRally, type Upload } from './missions/transfer'
import { LogDownload } from './protocols/log-download'
import { LogList } from './protocols/log-list'
import { ParameterChange } from './protocols/parameter-change'
import { ParameterList } from './protocols/parameter-list'
import { ParameterRead } from './protocols/parameter-read'
import { isInteger } from './protocols/parameter-value'
import type { VehicleState } from './state/vehicle-state'
import { TaskSlot } from './task-slot'

const LARGEST_LOG_BYTES = 2 ** 30

type Report = (progress: TransferProgress) => void

/** A vehicle's missions, parameters and logs, moved one transfer at a time. */
export class Transfers {
  private readonly slot = new TaskSlot()
  private latestProgress: TransferProgress | null = null
  /** The running transfer is our own check of a doubted mission, which gives way to the operator. */
  private isChecking = false

  constructor(
    private readonly state: VehicleState,
    private readonly record: MissionRecord,
  ) {}

  get progress(): TransferProgress | null {
    return this.slot.isBusy ? this.latestProgress : null
  }

  async upload(mission: Upload, label: MissionLabel, options?: UploadOptions): Promise<string> {
    const { state, record } = this
    blockIf(uploadBlocker(mission, state, options))
    await this.run('Starting the upload', (signal, report) =>
      new MissionUpload(state, record, signal, report).run(mission, label),
    )
    return `${label.name} is on the vehicle, read back and verified.`
  }

  async download(): Promise<Upload> {
    blockIf(this.state.contactProblem)
    return this.run('Starting the download', (signal, report) =>
      new MissionTransfer(this.state, signal, report).download(),
    )
  }

  async readFenceAndRally(): Promise<FenceAndRally> {
    blockIf(fenceAndRallyBlocker(this.state))
    return this.run('Reading the fence', (signal, report) =>
      new MissionTransfer(this.state, signal, report).readFenceAndRally(),
    )
  }

  /** An empty list clears the vehicle's. */
  async writeFenceAndRally(lists: FenceAndRally): Promise<string> {
    const { state, record } = this
    blockIf(fenceAndRallyBlocker(state, lists))
    await this.run('Sending the fence', (signal, report) => {
      record.forget('Its fence and rally points were replaced after the upload.', { hasFailed: false })
      return new MissionTransfer(state, signal, report).writeFenceAndRally(lists)
    })
    return 'The fence and rally points are on the vehicle, read back and verified.'
  }

  /** Reads a doubted mission back, when nothing else is going on. If the link fails again, the doubt stays. */
  async settleDoubt(): Promise<void> {
    const { state, record } = this
    if (!record.verified || !record.needsCheck || this.slot.isBusy || state.contactProblem !== null) return
    const { mission, label, started } = record.verified
    const check = this.run('Checking the mission', async (signal, report) => {
      await new MissionTransfer(state, signal, report).verify(mission)
      record.verify(mission, label, started)
    })
    this.isChecking = true
    await check.catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error
      if (error.outcome === 'refused') record.forget(error.message)
    })
  }

  async readParameters(): Promise<Parameter[]> {
    const stage = 'Reading the parameters'
    const parameters = await this.run(stage, (signal, report) =>
      new ParameterList(this.state.contact, this.state.parameterEncoding, (fraction) =>
        report({ stage, fraction }),
      ).run(signal),
    )
    return parameters
      .filter(({ value }) => Number.isFinite(value))
      .map(({ name, value, type }) => ({ name, value, integer: isInteger(type) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
  }

  readNamed(names: readonly string[]): Promise<Map<string, number>> {
    const { contact, parameterEncoding } = this.state
    return this.run('Reading parameters', (signal) => new ParameterRead(contact, parameterEncoding, names).run(signal))
  }

  async setParameter(name: string, value: number): Promise<Answer & { value: number | null }> {
    const change = new ParameterChange(this.state.contact, this.state.parameterEncoding, name, value)
    const answer = await answerOf(async () => {
      blockIf(/^[!-~]{1,16}$/.test(name) ? this.state.contactProblem : `"${name}" is not a parameter's name.`)
      await this.run(`Setting ${name}`, (signal) => change.run(signal))
      return `${name} is now ${change.held}.`
    })
    return { ...answer, value: change.held }
  }

  /** The latest first. */
  listLogs(): Promise<OnboardLog[]> {
    return this.runOnLogs((signal) => new LogList(this.state.contact).run(signal))
  }

  /** The latest, unless `id` names one. */
  downloadLog(id?: number): Promise<{ log: OnboardLog; content: Buffer }> {
    const { contact } = this.state
    return this.runOnLogs(async (signal, report) => {
      const log = (await new LogList(contact).run(signal)).find((each) => id === undefined || each.id === id)
      if (!log) throw new Failure('refused', `The vehicle holds no log${id === undefined ? 's' : ` ${id}`}.`)
      blockIf(log.bytes === 0 ? 'That log is empty.' : null)
      blockIf(log.bytes > LARGEST_LOG_BYTES ? 'That log is over 1 GB. Read it from the memory card.' : null)
      const stage = `Downloading log ${log.id}`
      return {
        log,
        content: await new LogDownload(contact, log, (fraction) => report({ stage, fraction })).run(signal),
      }
    })
  }

  cancel(): void {
    if (this.isChecking && this.slot.isBusy) this.record.forget('The check of its mission was cancelled.')
    this.stop(new Failure('cancelled', 'The transfer was cancelled.'))
  }

  stop(failure: Failure): void {
    this.slot.stop(failure)
  }

  /** Firmware may stop logging until it is told that the transfer is over. */
  private async runOnLogs<T>(task: (signal: AbortSignal, report: Report) => Promise<T>): Promise<T> {
    const { contact, contactProblem, telemetry } = this.state
    blockIf(contactProblem ?? (telemetry.armed ? 'The vehicle is armed. Disarm it to read its logs.' : null))
    return this.run('Listing the logs', task).finally(() => contact.send(common.LogRequestEnd, {}))
  }

  private run<T>(stage: string, task: (signal: AbortSignal, report: Report) => Promise<T>): Promise<T> {
    if (this.isChecking) this.stop(new Failure('cancelled', 'The check gave way to another transfer.'))
    this.isChecking = false
    blockIf(this.slot.isBusy ? 'Another transfer is in progress.' : null)
    this.latestProgress = { stage, fraction: 0 }
    return this.slot.run((signal) => task(signal, (progress) => (this.latestProgress = progress)))
  }
}
