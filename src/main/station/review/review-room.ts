import type { Handlers } from '@shared/api'
import { InputError, messageOf } from '@shared/errors'
import type { ChosenFile, FileContent } from '@shared/files'
import type { Answer } from '@shared/fleet'
import type { Project } from '@shared/project/project'
import type {
  ChartRequest,
  LibraryEntry,
  LogExport,
  OnboardLog,
  Replayed,
  Review,
  ReviewRequests,
} from '@shared/review'
import { portableName } from '../../formats/export/file-name'
import type { Planned } from '../../logs/examine'
import type { FlightLibrary } from '../../logs/library'
import type { Opening } from '../../logs/reviewer'
import type { StartReviewer } from '../../logs/thread-reviewer'
import { answerOf } from '../../vehicle/failure'
import type { Fleet } from '../fleet/fleet'
import type { Inbox } from '../host/inbox'
import type { Desk } from '../workspace/desk'
import { download } from '../workspace/exports'

const PROGRESS_STEP = 0.02

interface ReviewRoomOptions {
  library: FlightLibrary
  inbox: Inbox
  desk: Desk
  fleet: Pick<Fleet, 'vehicle'>
  startReviewer: StartReviewer
  openProject(project: Project): Promise<void>
  onChange(review: Review): void
  warn(text: string): void
}

/** The library of flights, and the one that is open. */
export class ReviewRoom implements Handlers<ReviewRequests> {
  private review: Review = { status: 'closed' }
  private running?: ReturnType<StartReviewer>
  private kept?: { plan: Planned['plan']; recording: string }

  constructor(private readonly options: ReviewRoomOptions) {}

  listFlights(): Promise<LibraryEntry[]> {
    return this.options.library.list()
  }

  getReview(): Review {
    return this.review
  }

  async openFlight(id: string): Promise<void> {
    const { entry, paths, planned } = await this.options.library.find(id, this.options.warn)
    const name = entry.name ?? entry.projectName ?? 'Recording'
    await this.open({ name, paths, planned: planned.length > 0 ? planned : this.onTheDesk })
  }

  async openLogs(files: ChosenFile[]): Promise<void> {
    const paths = await Promise.all(files.map((file) => this.options.inbox.onDisk(file)))
    const name = files[0].name + (files.length > 1 ? ` and ${files.length - 1} more` : '')
    return this.open({ name, paths, planned: this.onTheDesk })
  }

  closeReview(): void {
    this.running?.stop()
    this.running = undefined
    this.publish({ status: 'closed' })
  }

  async replayAt(timeS: number): Promise<Replayed[]> {
    return this.reviewer.replayAt(timeS)
  }

  async chartLog(request: ChartRequest): Promise<(number | null)[][]> {
    return this.reviewer.chart(request)
  }

  async exportLog(format: LogExport): Promise<FileContent> {
    const stem = this.review.status === 'open' ? this.review.log.name.replace(/\.\w+$/, '') : ''
    const { name, text } = await this.reviewer.document(format)
    return download(`${portableName(stem, 'Flight')} ${name}`, text)
  }

  async planGaps(): Promise<void> {
    const { against } = this.review.status === 'open' ? this.review.log : { against: null }
    await this.options.openProject(await this.reviewer.gapProject())
    if (against?.project.site.roads.length === 0) {
      this.options.warn('The roads of this project are the track that was assumed along the field edges. Check them.')
    }
  }

  async listOnboardLogs(vehicleId: string): Promise<Answer & { logs: OnboardLog[] }> {
    let logs: OnboardLog[] = []
    const answer = await answerOf(async () => {
      logs = await this.options.fleet.vehicle(vehicleId).transfers.listLogs()
      return logs.length > 0 ? 'These are its logs.' : 'It holds no logs.'
    })
    return { ...answer, logs }
  }

  downloadOnboardLog(vehicleId: string, logId: number): Promise<Answer> {
    const { transfers, contact, state } = this.options.fleet.vehicle(vehicleId)
    return answerOf(async () => {
      const { log, content } = await transfers.downloadLog(logId)
      const name = `vehicle${contact.systemId}-log${logId}${state.autopilot === 'px4' ? '.ulg' : '.bin'}`
      await this.options.library.keepLog(name, content, log.unixMs ?? Date.now())
      const shortfall =
        content.length < log.bytes ? ` It ended ${log.bytes - content.length} bytes before its listed size.` : ''
      return `Log ${logId} is in the library.${shortfall}`
    })
  }

  /** To be called while a vehicle is armed. Each plan is kept once with each recording. */
  notePlan(planned: Planned, recording: string): void {
    if (this.kept?.plan === planned.plan && this.kept.recording === recording) return
    this.kept = { plan: planned.plan, recording }
    this.options.library.keepPlan(planned, Date.now()).catch((error: unknown) => {
      this.options.warn(`The plan could not be kept with the recording: ${messageOf(error)}`)
    })
  }

  private get onTheDesk(): Planned[] {
    const { project, offered } = this.options.desk.workspace
    return offered && !offered.outdated ? [{ project, plan: offered.plan }] : []
  }

  private get reviewer(): ReturnType<StartReviewer>['reviewer'] {
    if (!this.running || this.review.status !== 'open') throw new InputError('No log is open.')
    return this.running.reviewer
  }

  private async open(opening: Opening): Promise<void> {
    const { name } = opening
    this.running?.stop()
    this.publish({ status: 'reading', name, fraction: 0 })
    const running = this.options.startReviewer((fraction) => {
      const isNews = this.review.status === 'reading' && fraction >= this.review.fraction + PROGRESS_STEP
      if (isNews && this.running === running) this.publish({ status: 'reading', name, fraction })
    })
    this.running = running
    try {
      const log = await running.reviewer.open(opening)
      if (this.running === running) this.publish({ status: 'open', log })
    } catch (error) {
      // It was cancelled, or another log took its place.
      if (this.running !== running) return
      this.closeReview()
      throw new InputError(messageOf(error))
    }
  }

  private publish(review: Review): void {
    this.options.onChange((this.review = review))
  }
}
