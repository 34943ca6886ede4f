import { parentPort } from 'node:worker_threads'
import { compileKernel } from '@shared/tour/pricing/step-kernel'
import { runTourJob, type TourJob } from './job'

compileKernel()
parentPort?.once('message', (job: TourJob) => runTourJob(job, (report) => parentPort?.postMessage(report)))
