import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

export const ROOT = join(__dirname, '..', '..')

export interface Service<Printed> {
  /** What it printed on starting. */
  printed: Printed
  stop(signal?: NodeJS.Signals): Promise<void>
}

/** Starts a command that runs until it is stopped, such as `serve` or `sim`. */
export async function startService<Printed>(words: string[], home: string): Promise<Service<Printed>> {
  const child = spawn(process.execPath, [join(ROOT, 'out', 'main', 'cli.js'), ...words, '--json'], {
    env: { ...process.env, OXTURN_HOME: home },
  })
  let complaint = ''
  child.stderr.on('data', (text) => (complaint += text))
  const closed = once(child, 'close')
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed])
  if (typeof line !== 'string') throw new Error(`oxturn ${words.join(' ')} stopped: ${complaint}`)
  async function stop(signal?: NodeJS.Signals) {
    child.kill(signal)
    await closed
  }
  return { printed: JSON.parse(line), stop }
}
