import { parentPort, workerData } from 'node:worker_threads'
import { runJob } from './job'

runJob(workerData, (report) => parentPort?.postMessage(report))
