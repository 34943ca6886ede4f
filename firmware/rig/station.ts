import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { planSchema, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { projectFileText } from '../../src/main/formats/project-file'

const CLI = join(__dirname, '../../out/main/cli.js')
const PROJECT = join('plan', 'project.oxturn')

/** The built `oxturn`, used as an operator uses it. */
export class Station {
  /** Undefined until `oxturn fly` has ended. */
  exitCode?: number
  onLine: (line: string) => void = () => undefined
  private child?: ChildProcessWithoutNullStreams
  private readonly options: { cwd: string; env: NodeJS.ProcessEnv }

  constructor(private readonly folder: string) {
    this.options = { cwd: folder, env: { ...process.env, OXTURN_HOME: join(folder, 'oxturn') } }
  }

  plan(project: Project): Plan {
    writeFileSync(join(this.folder, 'job.oxturn'), projectFileText(project, null))
    execFileSync(process.execPath, [CLI, 'plan', 'job.oxturn', '--out', 'plan'], { ...this.options, stdio: 'pipe' })
    return planSchema.parse(JSON.parse(readFileSync(join(this.folder, PROJECT), 'utf8')).plan)
  }

  fly(uavLink: string, ugvLink: string): void {
    const words = ['fly', PROJECT, '--uav', uavLink, '--ugv', ugvLink, '--yes', '--json', '--log', 'flight.tlog']
    this.child = spawn(process.execPath, [CLI, ...words], this.options)
    for (const input of [this.child.stderr, this.child.stdout])
      createInterface({ input }).on('line', (line) => this.onLine(line))
    this.child.on('close', (code) => (this.exitCode = code ?? 1))
  }

  type(order: string): void {
    this.child?.stdin.write(`${order}\n`)
  }
}
