import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { ChosenFile } from '@shared/files'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { projectFileText } from '../../formats/project-file'
import { reviewer } from '../../logs/reviewer'
import { mapReader } from '../../maps/files/reader'
import type { SpawnSolver } from '../../solver/client'
import { runJob } from '../../solver/job'
import type { Job } from '../../solver/protocol'
import { createStation, type Station, type StationOptions } from '../station'

/** A solver process that does nothing until the test tells it to. */
type HeldSolver = Parameters<SpawnSolver>[2] & { job: Job; run(): void; killed: boolean }

export interface TestStation extends Station {
  dataFolder: string
  solvers: HeldSolver[]
  warnings: string[]
  /** Opens a saved project and lets the solver finish. Resolves to the id of the plan on offer. */
  openPlanned(project: Project, plan: Plan): Promise<number>
}

/** Give it the `dataFolder` of an earlier one, to stand for a restart. */
export function testStation(options: Pick<StationOptions, 'askWhereToSave' | 'dataFolder'> = {}): TestStation {
  const { dataFolder = mkdtempSync(join(tmpdir(), 'oxturn-station-')) } = options
  const solvers: HeldSolver[] = []
  const warnings: string[] = []
  const station = createStation({
    ...options,
    dataFolder,
    samplesFolder: join('resources', 'samples'),
    startMapReader: mapReader,
    startReviewer: (onProgress) => ({ reviewer: reviewer(onProgress), stop: () => undefined }),
    onUnderwayChange: () => undefined,
    spawnSolver(_script, job, on) {
      const solver = { ...on, job, killed: false, run: () => runJob(job, on.onReport) }
      solvers.unshift(solver)
      return () => (solver.killed = true)
    },
  })
  station.subscribe((name, ...[text]) => name === 'warned' && warnings.push(String(text)))
  onTestFinished(async () => {
    await station.close()
    rmSync(dataFolder, { recursive: true, force: true })
  })

  async function openPlanned(project: Project, plan: Plan): Promise<number> {
    await station.requests.openFiles([chosen('site.oxturn', projectFileText(project, plan))])
    solvers[0].run()
    return (await station.requests.getWorkspace()).offered?.id ?? NaN
  }

  return { ...station, dataFolder, solvers, warnings, openPlanned }
}

export function chosen(name: string, content: string | Uint8Array): ChosenFile {
  return { name, base64: Buffer.from(content).toString('base64') }
}
