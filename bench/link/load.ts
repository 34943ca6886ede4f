import { fork, type ChildProcess } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Fleet } from '../../src/main/station/fleet/fleet'
import type { Load, Outcome } from './outside'

const LOAD = { vehicles: 10, rateHz: 500, seconds: 30 }
const ROOT = join(__dirname, '..', '..')

/** Many fast vehicles on one recorded link. */
export async function measureLoad({ whileSolving }: { whileSolving: boolean }): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'oxturn-'))
  const load: Load = { ...LOAD, port: await freePort() }
  const outside = fork(join(__dirname, 'outside.ts'), [JSON.stringify(load)])
  const fleet = new Fleet({
    events: {
      fleetChanged: (change) => void (outside.connected && outside.send(change)),
      trackExtended: () => undefined,
    },
    recordingFolder: folder,
    onArmedChange: () => undefined,
  })
  fleet.connect(`udp://127.0.0.1:${load.port}`, null)
  const stopSolving = whileSolving ? keepSolving(join(folder, 'plan')) : null
  const cpuBefore = process.cpuUsage()

  const [{ sent, latenciesMs }] = (await once(outside, 'message')) as [Outcome]
  const { user, system } = process.cpuUsage(cpuBefore)
  const [{ receivedFrames }] = fleet.getFleet().links
  await stopSolving?.()
  await fleet.close()
  outside.kill()
  await rm(folder, { recursive: true })

  latenciesMs.sort((a, b) => a - b)
  const at = (share: number): string => `${latenciesMs[Math.floor(share * (latenciesMs.length - 1))].toFixed(0)} ms`
  console.log(
    `${load.vehicles} vehicles at ${load.rateHz} Hz for ${load.seconds} s${whileSolving ? ', while solving' : ''}:`,
    `${sent - receivedFrames} of ${sent} dropped; latency median ${at(0.5)}, 99th percentile ${at(0.99)}, worst ${at(1)};`,
    `${((user + system) / 1e4 / load.seconds).toFixed(0)}% of a core`,
  )
}

/** Plans the sample farm again and again, in a process of its own as the station does. */
function keepSolving(out: string): () => Promise<unknown> {
  const command = ['plan', join(ROOT, 'resources/samples/farm.geojson'), '--out', out, '--seconds', `${LOAD.seconds}`]
  let solver: ChildProcess
  function solve(): void {
    solver = fork(join(ROOT, 'src/main/cli/main.ts'), command, { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] })
    solver.on('exit', (code) => {
      if (solver.killed) return
      if (code !== 0) throw new Error(`oxturn ${command.join(' ')} failed.`)
      solve()
    })
  }
  solve()
  return () => {
    solver.kill()
    return once(solver, 'exit')
  }
}

async function freePort(): Promise<number> {
  const socket = createSocket('udp4').bind(0, '127.0.0.1')
  await once(socket, 'listening')
  const { port } = socket.address()
  await once(socket.close(), 'close')
  return port
}
