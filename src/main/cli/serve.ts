import type { Command } from 'commander'
import { startServer } from '../server/server'
import { spawnChildSolver } from '../solver/client'
import { INSTALLATION } from '../station/host/installation'
import { createStation } from '../station/station'
import { integerIn } from './options'

interface ServeOptions {
  port?: number
  json?: boolean
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the interface to a browser on this computer, and print its address')
    .argument('[project]', 'a project or field file (default: the sample farm)')
    .option('--port <n>', 'the loopback port (default: any free one)', integerIn(0, 65_535))
    .option('--json', 'print the address as JSON')
    .action(serve)
}

export async function serve(project: string | undefined, { port = 0, json }: ServeOptions = {}): Promise<void> {
  const station = createStation({ spawnSolver: spawnChildSolver })
  try {
    await station.open(project)
    const server = await startServer(station, { port, interfaceFolder: INSTALLATION.interface })
    console.error('Open this address in a browser, and keep it to yourself. Ctrl+C stops the station.')
    console.log(json ? JSON.stringify({ url: server.url }) : server.url)
    await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop))
    server.close()
  } finally {
    await station.close()
  }
}
