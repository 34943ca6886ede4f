import { parentPort } from 'node:worker_threads'
import type { Report } from './protocol'

const report: Report = { kind: 'end', outcome: { status: 'idle' } }
parentPort?.postMessage(report)
