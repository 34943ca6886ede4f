import type { Command } from '@commander-js/extra-typings'
import { warnOnConsole } from '../formats/read-options'
import { spawnChildSolver } from '../solver/client'
import { INSTALLATION } from '../station/host/installation'
import { UNDERWAY_TEXTS, type Underway } from '../station/host/underway'
import { askBeforeQuitting } from './interrupts'
import { keepAwake, type Awake } from './keep-awake'
import { integerIn } from './options'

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
  let warning: string | null = null
  let awake: Awake | undefined
  function guard(underway: Underway): void {
    warning = underway && `${UNDERWAY_TEXTS[underway].fact} ${UNDERWAY_TEXTS[underway].ifGone}`
    if (underway === null) {
      awake?.release()
      awake = undefined
    } else if (!awake) {
      awake = keepAwake('Oxturn is watching over vehicles.')
      void awake.problem.then((problem) => problem !== null && warnOnConsole(problem))
    }
  }
  const station = createStation({ spawnSolver: spawnChildSolver, onUnderwayChange: guard })
  try {
    await station.open(project)
    const server = await startServer(station, { port, interfaceFolder: INSTALLATION.interface })
    console.error('Open this address in a browser, and keep it to yourself. Ctrl+C stops the station.')
    console.log(json ? JSON.stringify({ url: server.url }) : server.url)
    process.on('uncaughtException', station.reportFault)
    // The handlers stay, so that a further signal cannot end the process before the station has closed.
    await new Promise<void>((quit) => askBeforeQuitting({ warning: () => warning, quit }))
    server.close()
  } finally {
    await station.close().finally(() => guard(null))
  }
}
