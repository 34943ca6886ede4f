import { utilityProcess } from 'electron'
import type { SpawnSolver } from '../solver/client'

export const spawnUtilitySolver: SpawnSolver = (script, job, { onReport, onExit }) => {
  const child = utilityProcess.fork(script, [], { serviceName: 'Oxturn solver' })
  child.on('message', onReport).on('exit', onExit).postMessage(job)
  // A process that has not yet started cannot be killed.
  return () => void (child.kill() || child.once('spawn', () => child.kill()))
}
