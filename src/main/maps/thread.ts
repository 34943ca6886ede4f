import { parentPort } from 'node:worker_threads'
import { createBirpc } from 'birpc'
import { mapReader } from './files/reader'

createBirpc(mapReader(), {
  post: (message) => parentPort?.postMessage(message),
  on: (listener) => parentPort?.on('message', listener),
})
