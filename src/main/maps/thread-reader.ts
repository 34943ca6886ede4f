import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { createBirpc } from 'birpc'
import type { MapReader } from './files/reader'

/** Decoding a picture can take seconds, and the heartbeats to the vehicles must not wait for it. */
export function threadReader(): MapReader {
  const worker = new Worker(join(__dirname, 'map-thread.js'))
  let failure: Error | undefined
  const reader = createBirpc<MapReader, object>(
    {},
    {
      post(message) {
        if (failure) throw failure
        worker.postMessage(message)
      },
      on: (listener) => worker.on('message', listener),
      timeout: -1,
    },
  )
  worker.on('error', ({ message }) => {
    failure = new Error(`The map reader has stopped (${message}). Restart Oxturn to see imported maps.`)
    void reader.$rejectPendingCalls(({ reject }) => reject(failure))
  })
  worker.unref()
  return reader
}
