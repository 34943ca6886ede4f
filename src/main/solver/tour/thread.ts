import { parentPort } from 'node:worker_threads'
import { runTourJob, type TourJob } from './job'

parentPort?.once('message', (job: TourJob) => runTourJob(job, (report) => parentPort?.postMessage(report)))
