import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { LatLon } from '@shared/geo/earth'

const FIRST_PORT = 5760
const PORTS_EACH = 10
const GROUND_M = 400

export interface SitlOptions {
  /** Holds the binaries. */
  folder: string
  binary: 'arducopter' | 'arduplane' | 'ardurover'
  /** The name of ArduPilot's model, and of its file of default parameters. */
  model: [name: string, defaults: string]
  instance: number
  speedup: number
  parameters: Record<string, number>
}

/** One of ArduPilot's own simulators. It keeps its parameters and mission when it is started again. */
export class Sitl {
  private readonly home = mkdtempSync(join(tmpdir(), 'oxturn-sitl-'))
  private child?: ChildProcess

  constructor(private readonly options: SitlOptions) {
    const lines = Object.entries(options.parameters).map((entry) => entry.join(' '))
    writeFileSync(join(this.home, 'own.parm'), `${lines.join('\n')}\n`)
  }

  get link(): string {
    return `tcp://127.0.0.1:${FIRST_PORT + PORTS_EACH * this.options.instance}`
  }

  get isRunning(): boolean {
    return this.child !== undefined
  }

  start({ lat, lon }: LatLon): void {
    const { folder, binary, model, instance, speedup } = this.options
    const [name, file] = model
    const defaults = [folder, join(folder, '../../../Tools/autotest/default_params')]
      .map((each) => join(each, file))
      .find(existsSync)
    if (!defaults) throw new Error(`${file} is neither beside the binaries nor in their source tree.`)
    const settings = {
      model: name,
      speedup,
      instance,
      home: `${lat},${lon},${GROUND_M},0`,
      defaults: `${defaults},own.parm`,
    }
    const words = Object.entries(settings).flatMap(([key, value]) => [`--${key}`, String(value)])
    this.child = spawn(join(folder, binary), words, { cwd: this.home, stdio: 'ignore' })
  }

  /** A frozen vehicle neither moves nor is heard. */
  freeze(isFrozen: boolean): void {
    this.child?.kill(isFrozen ? 'SIGSTOP' : 'SIGCONT')
  }

  async stop(): Promise<void> {
    const { child } = this
    this.child = undefined
    if (child?.kill('SIGKILL')) await once(child, 'exit')
  }

  async remove(): Promise<void> {
    await this.stop()
    rmSync(this.home, { recursive: true })
  }
}
