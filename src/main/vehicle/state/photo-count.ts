import { ardupilotmega, common } from 'node-mavlink'
import type { Message } from '../../link/messages'

/** No radio holds a message for this long, so an older stamp is from a camera that has restarted. */
const LONGEST_DELAY_MS = 10_000

interface Report {
  /** Each kind of message from each camera is numbered on its own. */
  series: string
  /** From 1. */
  number: number
  stampMs: number
  hasFailed: boolean
}

interface Series {
  latest: Pick<Report, 'number' | 'stampMs'>
  attempts: number
  componentId: number
}

/** Counts the photos that a vehicle confirms. Several messages may tell of one photo, so the longest series counts. */
export class PhotoCount {
  total = 0
  private readonly series = new Map<string, Series>()
  private failures = 0

  read(message: Message, componentId: number): void {
    const report = reportOf(message)
    if (!report) return
    const key = `${componentId} ${report.series}`
    const series = this.series.get(key)
    // Photos from before the first that is heard may be another flight's.
    const news = series ? attemptsSince(series.latest, report) : 1
    if (news === 0) return
    const attempts = (series?.attempts ?? 0) + news
    this.series.set(key, { latest: report, attempts, componentId })
    if (report.hasFailed) this.failures++
    this.total = Math.max(this.total, attempts - this.failures)
  }

  /** The component numbers its photos from the start again. */
  restarted(componentId: number): void {
    for (const series of this.series.values()) {
      if (series.componentId === componentId) series.latest = { number: 0, stampMs: 0 }
    }
  }
}

/** A gap in the numbers stands for messages that the radio lost. */
function attemptsSince(latest: Series['latest'], { number, stampMs }: Report): number {
  if (number >= latest.number) return number - latest.number
  const isLateCopy = stampMs <= latest.stampMs && latest.stampMs - stampMs < LONGEST_DELAY_MS
  return isLateCopy ? 0 : 1
}

function reportOf(message: Message): Report | null {
  if (message instanceof ardupilotmega.CameraFeedback) {
    // With a feedback pin, the index counts triggers and `completedCaptures` the exposures.
    const number = message.completedCaptures || message.imgIdx
    return { series: `feedback ${message.camIdx}`, number, stampMs: Number(message.timeUsec) / 1000, hasFailed: false }
  }
  if (message instanceof common.CameraTrigger) {
    return { series: 'trigger', number: message.seq + 1, stampMs: Number(message.timeUsec) / 1000, hasFailed: false }
  }
  if (!(message instanceof common.CameraImageCaptured)) return null
  const { cameraId, imageIndex, timeBootMs, captureResult } = message
  const hasFailed = Number(captureResult) !== 1
  return { series: `capture ${cameraId}`, number: imageIndex + 1, stampMs: timeBootMs, hasFailed }
}
