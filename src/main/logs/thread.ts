import { parentPort } from 'node:worker_threads'
import { createBirpc } from 'birpc'
import { reviewer, type Reviewer } from './reviewer'

const station = createBirpc<{ progressed(fraction: number): void }, Reviewer>(
  reviewer((fraction): void => void station.$callEvent('progressed', fraction)),
  { post: (message) => parentPort?.postMessage(message), on: (listener) => parentPort?.on('message', listener) },
)
