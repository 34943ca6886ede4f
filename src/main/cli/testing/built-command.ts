import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join, resolve } from 'node:path'
import { afterAll } from 'vitest'
import { SAMPLE_FILES } from './sample-files'

/** `npm test` builds it before the unit tests. */
const ENTRY = resolve('out/main/cli.js')
/** The word after one of these is written, and so is not supplied. */
const OUTPUTS = ['--out', '--log']

const root = mkdtempSync(join(tmpdir(), 'oxturn-cli-'))
// A test must not hold this computer awake, so a stand-in notes the request in the run's folder.
writeFileSync(join(root, 'systemd-inhibit'), '#!/bin/sh\necho "$@" > kept-awake\nexec cat\n', { mode: 0o755 })
const running = new Set<Run>()
afterAll(async () => {
  await Promise.all([...running].map((run) => run.stop('SIGKILL')))
  rmSync(root, { recursive: true })
})

export function scratchFolder(): string {
  return mkdtempSync(join(root, 'run-'))
}

export interface RunOptions {
  folder?: string
  /** All that is typed at it. With null, its input stays open for `type`. */
  input?: string | null
}

/** One run of the built command, in a folder that is given each sample file that the words name. */
export class Run {
  stdout = ''
  stderr = ''
  /** Null until it has ended by itself. */
  status: number | null = null
  readonly folder: string
  readonly ended: Promise<this>
  private readonly child

  constructor(words: string[], { folder = scratchFolder(), input = '' }: RunOptions = {}) {
    this.folder = folder
    for (const [index, word] of words.entries()) if (!OUTPUTS.includes(words[index - 1])) supply(folder, word)
    const PATH = `${root}${delimiter}${process.env.PATH}`
    const env = { ...process.env, PATH, OXTURN_HOME: join(folder, 'home'), DISPLAY: '', WAYLAND_DISPLAY: '' }
    this.child = spawn(process.execPath, [ENTRY, ...words], { cwd: folder, env })
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text))
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text))
    this.child.stdin.on('error', () => undefined)
    if (input !== null) this.child.stdin.end(input)
    running.add(this)
    this.ended = once(this.child, 'close').then(([status]) => {
      running.delete(this)
      this.status = status
      return this
    })
  }

  get json(): unknown {
    if (this.stdout === '') throw new Error(`Nothing was printed. ${this.stderr}`)
    return JSON.parse(this.stdout)
  }

  read(name: string): string {
    if (!existsSync(join(this.folder, name))) throw new Error(`${name} was not written. ${this.stderr}`)
    return readFileSync(join(this.folder, name), 'utf8')
  }

  /** Resolves to whether it prints this before it ends. */
  prints(pattern: RegExp, stream: 'stdout' | 'stderr' = 'stderr'): Promise<boolean> {
    return new Promise((answer) => {
      const look = (): void => void (pattern.test(this[stream]) && answer(true))
      look()
      this.child[stream].on('data', look)
      void this.ended.then(() => answer(false))
    })
  }

  type(line: string): void {
    this.child.stdin.write(`${line}\n`)
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<this> {
    this.child.kill(signal)
    return this.ended
  }
}

export function oxturn(words: string[], options?: RunOptions): Promise<Run> {
  return new Run(words, options).ended
}

/** For `serve` and `sim`, which print their addresses and then run until they are stopped. */
export async function whileRunning<T>(
  words: string[],
  use: (run: Run) => T,
  options?: RunOptions,
): Promise<Awaited<T>> {
  const run = new Run(words, options)
  try {
    if (!(await run.prints(/\n/, 'stdout'))) throw new Error(`It did not start. ${run.stderr}`)
    return await use(run)
  } finally {
    await run.stop()
  }
}

function supply(folder: string, name: string): void {
  const path = resolve(folder, name)
  if (!Object.hasOwn(SAMPLE_FILES, basename(name)) || existsSync(path) || !path.startsWith(folder)) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, SAMPLE_FILES[basename(name)]())
}
