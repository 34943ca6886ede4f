import type { Command } from '@commander-js/extra-typings'
import { spawnChildSolver } from '../solver/client'
import { INSTALLATION } from '../station/host/installation'
import { integerIn } from './options'

/** A second Ctrl+C counts within these times: npm passes each one on, so that it arrives twice at once. */
const CONFIRM_MS = { from: 300, to: 10_000 }

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the interface to a browser on this computer, and print its address')
    .argument('[project]', 'a project or field file (default: the sample farm)')
    .option('--port <n>', 'the loopback port (default: any free one)', integerIn(0, 65_535))
    .option('--json', 'print the address as JSON')
    .action((project, { port, json }) => serve(project, port, json))
}

export async function serve(project: string | undefined, port = 0, json = false): Promise<void> {
  // Loaded late, so that the other commands start without them.
  const [{ createStation }, { startServer }] = await Promise.all([
    import('../station/station'),
    import('../server/server'),
  ])
  let anyArmed = false
  const station = createStation({ spawnSolver: spawnChildSolver, onArmedChange: (armed) => (anyArmed = armed) })
  try {
    await station.open(project)
    const server = await startServer(station, { port, interfaceFolder: INSTALLATION.interface })
    console.error('Open this address in a browser, and keep it to yourself. Ctrl+C stops the station.')
    console.log(json ? JSON.stringify({ url: server.url }) : server.url)
    process.on('uncaughtException', station.reportFault)
    await toldToStop(() => anyArmed)
    server.close()
  } finally {
    await station.close()
  }
}

function toldToStop(isAnyArmed: () => boolean): Promise<void> {
  let askedMs = -Infinity
  return new Promise((stop) => {
    // A closing terminal sends its signal more than once, and a second must not end the process before the station closes.
    for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => stop())
    process.on('SIGINT', () => {
      const sinceMs = Date.now() - askedMs
      if (sinceMs < CONFIRM_MS.from) return
      if (sinceMs < CONFIRM_MS.to || !isAnyArmed()) return stop()
      askedMs = Date.now()
      console.error('\nA vehicle is armed. Press Ctrl+C again to stop the station anyway.')
    })
  })
}
