import { spawn } from 'node:child_process'
import { messageOf } from '@shared/errors'

export interface Awake {
  release(): void
  /** Null once the computer is being kept awake, or what to tell the operator if it cannot be. */
  problem: Promise<string | null>
}

/** ES_CONTINUOUS and ES_SYSTEM_REQUIRED, which last as long as the thread that asked. */
const POWERSHELL = [
  `$import = '[DllImport(' + [char]34 + 'kernel32' + [char]34 + ')] public static extern uint SetThreadExecutionState(uint f);'`,
  '$power = Add-Type -MemberDefinition $import -Name Power -Namespace Oxturn -PassThru',
  'if ($power::SetThreadExecutionState(2147483649) -eq 0) { exit 1 }',
  '[Console]::Out.WriteLine([Console]::In.ReadLine())',
  '[void][Console]::In.ReadToEnd()',
].join('; ')

/** Each echoes its input once it holds the computer awake, and ends when that input does. */
function holderFor(reason: string): string[] {
  if (process.platform === 'darwin') return ['caffeinate', '-i', '-s', 'cat']
  if (process.platform === 'win32') return ['powershell.exe', '-NoProfile', '-NonInteractive', '-Command', POWERSHELL]
  return ['systemd-inhibit', '--what=idle:sleep:shutdown:handle-lid-switch', '--who=Oxturn', `--why=${reason}`, 'cat']
}

/** The holder reads a pipe from this process, so it cannot outlive it, even after a crash. */
export function keepAwake(reason: string): Awake {
  const [program, ...words] = holderFor(reason)
  // In a process group of its own, a Ctrl+C does not reach it.
  const holder = spawn(program, words, { detached: process.platform !== 'win32', windowsHide: true })
  let complaint = ''
  holder.stderr.on('data', (text) => (complaint += text))
  // A holder that has gone shows in its exit.
  holder.stdin.on('error', () => undefined).write('\n')

  const problem = new Promise<string | null>((resolve) => {
    const fail = (cause: string): void =>
      resolve(`The computer cannot be kept awake (${cause}). Turn off its sleep by hand for the survey.`)
    holder.stdout.once('data', () => resolve(null))
    holder.on('error', (error: NodeJS.ErrnoException) =>
      fail(error.code === 'ENOENT' ? `${program} is not installed` : messageOf(error)),
    )
    holder.on('close', (code) => (code === 0 ? resolve(null) : fail(`${program}: ${complaint.trim() || 'it ended'}`)))
  })
  return { problem, release: () => void holder.stdin.end() }
}
