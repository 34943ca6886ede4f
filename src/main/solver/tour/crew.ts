import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { TourJob, TourReport } from './job'

/** What the crew needs of a worker thread. */
export interface TourThread {
  postMessage(job: TourJob): void
  on(event: 'message', listener: (report: TourReport) => void): unknown
  on(event: 'error', listener: (error: Error) => void): unknown
  terminate(): unknown
}

export function startTourThread(): TourThread {
  return new Worker(join(__dirname, 'tour-thread.js'))
}

/** Threads that are started early, so that they load while their jobs are prepared. */
export class Crew {
  private readonly threads: TourThread[]
  private readonly failure: Promise<never>
  private readonly dismissal = new AbortController()

  constructor(size: number, start: () => TourThread) {
    this.threads = Array.from({ length: size }, start)
    this.failure = new Promise((_, reject) => this.threads.forEach((thread) => thread.on('error', reject)))
    // It is awaited later, and must not count as unhandled meanwhile.
    this.failure.catch(() => this.dismiss())
  }

  /** Resolves with each thread's last report, once all have ended or the crew is dismissed. */
  work(jobOf: (index: number) => TourJob, onReport: (report: TourReport) => void): Promise<TourReport[]> {
    const jobs = this.threads.map((_, index) => jobOf(index))
    const reports = jobs.map(({ first }): TourReport => ({ best: first, state: 'searching' }))
    const ended = new Promise<TourReport[]>((resolve) => {
      if (this.dismissal.signal.aborted) return resolve(reports)
      this.dismissal.signal.addEventListener('abort', () => resolve([...reports]))
      this.threads.forEach((thread, index) => {
        thread.on('message', (report) => {
          reports[index] = report
          onReport(report)
          if (reports.every(({ state }) => state !== 'searching')) resolve(reports)
        })
        thread.postMessage(jobs[index])
      })
    })
    return Promise.race([this.failure, ended])
  }

  dismiss(): void {
    this.dismissal.abort()
    for (const thread of this.threads) thread.terminate()
  }
}
