import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Command } from '@commander-js/extra-typings'
import { InputError, messageOf } from '@shared/errors'
import { INSTALLATION } from '../station/host/installation'
import { serve } from './serve'

/** An Electron that fails sooner than this never showed a window: it lacks a library, say, or its sandbox. */
const START_UP_MS = 10_000

export function addOpenCommand(program: Command): void {
  program
    .command('open', { isDefault: true })
    .description('open the desktop app; “oxturn [project]” does the same')
    .argument('[project]', 'a project or field file (default: the sample farm)')
    // A mistyped command lands here with its own options and arguments, and is better named than they are.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async (project, _options, { args }) => {
      refuseStrayWords(program, args)
      const obstacle = await runDesktop(project)
      if (!obstacle) return
      console.error(`The desktop app cannot open: ${obstacle}. Serving the same interface to a browser instead.`)
      await serve(project)
    })
}

function refuseStrayWords(program: Command, [first, second]: string[]): void {
  if (first === undefined) return
  if (first.startsWith('-')) throw new InputError(`There is no option ${first}. See “oxturn --help”.`)
  if (!existsSync(first)) {
    const commands = program.commands.map((command) => command.name()).join(', ')
    throw new InputError(`“${first}” is neither a file nor a command. The commands are: ${commands}.`)
  }
  if (second !== undefined)
    throw new InputError(`The app opens one file, and takes no “${second}”. See “oxturn --help”.`)
}

/** Runs the desktop app until it is closed, or returns why it cannot run. */
async function runDesktop(project: string | undefined): Promise<string | undefined> {
  const { DISPLAY, WAYLAND_DISPLAY, OXTURN_ELECTRON } = process.env
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'there is no display'
  const executable = OXTURN_ELECTRON || downloadedElectron()
  if (!executable) return 'Electron has not been downloaded'

  // Chromium will not start its sandbox for root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const electron = spawn(executable, [...switches, INSTALLATION.root, ...(project ? [resolve(project)] : [])], {
    stdio: 'inherit',
    // Editors built on Electron set this in their terminals.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  const startedMs = Date.now()
  try {
    const [status, signal] = await once(electron, 'exit')
    if (status === 0) return undefined
    if (Date.now() - startedMs < START_UP_MS) return `Electron stopped at once (${signal ?? `status ${status}`})`
    process.exitCode = 1
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

/** Loading the electron package would start a download, so only its files are read. */
function downloadedElectron(): string | undefined {
  try {
    const folder = dirname(require.resolve('electron/package.json'))
    return join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'))
  } catch {
    return undefined
  }
}
