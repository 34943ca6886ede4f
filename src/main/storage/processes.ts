import { uptime } from 'node:os'

/** Whether the process that wrote a file is still running. From before the computer started, its id means nothing. */
export function isWriterAlive(pid: number, writtenUnixMs: number): boolean {
  try {
    // Signal 0 only asks.
    return writtenUnixMs >= Date.now() - 1000 * uptime() && pid > 0 && process.kill(pid, 0)
  } catch {
    return false
  }
}
