// The solver process. Planning never yields, so it runs on a thread: this one stays free to pass on
// large reports as they come, and to notice when the station has gone.
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Job, Report } from './protocol'

function run(job: Job, send: (report: Report) => void): void {
  new Worker(join(__dirname, 'solver-thread.js'), { workerData: job }).on('message', send).on('error', (error) => {
    send({ kind: 'end', outcome: { status: 'failed', cause: 'fault', message: `The solver failed: ${error.message}` } })
  })
}

// Only an Electron utility process has a parent port.
const { parentPort } = process
if (parentPort) {
  parentPort.on('message', ({ data }) => run(data, (report) => parentPort.postMessage(report)))
} else {
  process.on('message', (job: Job) => run(job, (report) => process.send?.(report)))
  process.on('disconnect', () => process.exit())
}
