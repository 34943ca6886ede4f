import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { createBirpc } from 'birpc'
import type { Handlers } from '@shared/api'
import type { Reviewer } from './reviewer'

/** `stop` frees the log's memory at once, and rejects what is still unanswered. */
export type StartReviewer = (onProgress: (fraction: number) => void) => { reviewer: Handlers<Reviewer>; stop(): void }

/** Reading a log can take seconds, and the heartbeats to the vehicles must not wait for it. */
export function threadReviewer(
  progressed: (fraction: number) => void,
  script = join(__dirname, 'log-thread.js'),
): ReturnType<StartReviewer> {
  const worker = new Worker(script, { execArgv: [] })
  let failure: Error | undefined
  const reviewer = createBirpc<Reviewer, object>(
    { progressed },
    {
      post(message) {
        if (failure) throw failure
        worker.postMessage(message)
      },
      on: (listener) => worker.on('message', listener),
      timeout: -1,
    },
  )
  function fail(text: string): void {
    failure ??= new Error(text)
    void reviewer.$rejectPendingCalls(({ reject }) => reject(failure))
  }
  worker.on('error', ({ message }) => fail(`The log reader has stopped (${message}). Open the log again.`))
  worker.unref()
  return {
    reviewer,
    stop() {
      fail('The log was closed.')
      void worker.terminate()
    },
  }
}
