import { EventEmitter } from 'node:events'
import type { TourThread } from '../crew'
import { runTourJob, type TourJob } from '../job'

/** Stands in for a worker, whose script exists only in a build. The job runs on the caller's thread. */
export class InlineThread extends EventEmitter implements TourThread {
  private pending?: NodeJS.Immediate

  postMessage(job: TourJob): void {
    this.pending = setImmediate(() => runTourJob(structuredClone(job), (report) => this.emit('message', report)))
  }

  terminate(): void {
    clearImmediate(this.pending)
  }
}
