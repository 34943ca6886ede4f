import { fork } from 'node:child_process'
import { join } from 'node:path'
import type { Plan } from '@shared/plan/plan'
import type { Job, Report } from './protocol'

type Stop = () => void

/** How a host runs a script in a process of its own, and hands it the job. */
export type SpawnSolver = (script: string, job: Job, on: { onReport(report: Report): void; onExit(): void }) => Stop

export const spawnChildSolver: SpawnSolver = (script, job, { onReport, onExit }) => {
  const child = fork(script, { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] })
  child.on('message', onReport).on('error', onExit).on('exit', onExit).send(job)
  return () => void child.kill()
}

/** Plans in a new process. The last report is always `end`, unless it is stopped; after that there are none. */
export function solve(spawn: SpawnSolver, job: Job, listener: (report: Report) => void): Stop {
  let over = false

  function stop(): void {
    if (!over) kill()
    over = true
  }

  function onReport(report: Report): void {
    if (over) return
    if (report.kind === 'end') stop()
    listener(report)
  }

  function onExit(): void {
    const message = 'The solver stopped unexpectedly. The project and the links are unaffected: plan again.'
    onReport({ kind: 'end', outcome: { status: 'failed', cause: 'fault', message } })
  }

  const kill = spawn(join(__dirname, 'solver-process.js'), job, { onReport, onExit })
  return stop
}

/** For a caller that wants only the finished plan. */
export function solveOnce(spawn: SpawnSolver, job: Job): Promise<Plan> {
  return new Promise((resolve, reject) => {
    let plan: Plan
    solve(spawn, { ...job, lastOnly: true }, (report) => {
      if (report.kind === 'plan') plan = report.plan
      if (report.kind !== 'end') return
      if (report.outcome.status === 'failed') reject(new Error(report.outcome.message))
      else resolve(plan)
    })
  })
}
