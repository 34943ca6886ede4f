import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ChosenFile } from '@shared/files'
import { launchElectron } from '../../e2e/support/hosts'
import { projectFileText } from '../../src/main/formats/project-file'
import { thousandStrips } from '../editing/site'
import { sendLoad } from './senders'
import { ask, watchStore, type Arrival } from './window'

const LOAD = { vehicles: 10, rateHz: 500, seconds: 30 }
/** For the globe's first frames, which compile its shaders. */
const SETTLE_MS = 6000
const LOSE_MAP =
  "document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()"

/** Many fast vehicles on one recorded link of the built desktop app, with all of them in its Fly view. */
export async function measureLoad({ whileSolving = false, withoutMap = false } = {}): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'oxturn-'))
  const { page, close } = await launchElectron(folder)
  try {
    await page.locator('[data-planning=idle]').waitFor()
    await page.getByRole('tab', { name: 'Fly' }).click()
    if (withoutMap) await page.evaluate(LOSE_MAP)
    if (whileSolving) await ask(page, 'openFiles', [longSearch()])
    const { site } = (await ask(page, 'getWorkspace')).project
    await page.waitForTimeout(SETTLE_MS)
    const port = await freePort()
    await ask(page, 'connect', `udp://127.0.0.1:${port}`, null)
    const fetchArrivals = await watchStore(page)

    const sentAtMs = await sendLoad(LOAD, port, site.fields[0].outline[0])
    const byVehicle = latenciesOf(sentAtMs, await fetchArrivals())
    const latenciesMs = byVehicle.flat().sort((a, b) => a - b)
    const [{ receivedFrames }] = (await ask(page, 'getFleet')).links
    const { status } = (await ask(page, 'getWorkspace')).planning

    const sent = LOAD.vehicles * LOAD.rateHz * LOAD.seconds
    const at = (share: number): string => `${latenciesMs[Math.floor(share * (latenciesMs.length - 1))]} ms`
    console.log(
      `${LOAD.vehicles} vehicles at ${LOAD.rateHz} Hz for ${LOAD.seconds} s, planner ${status}, ${withoutMap ? 'no ' : ''}map:`,
      `${sent - receivedFrames} of ${sent} dropped; latency median ${at(0.5)}, 99th percentile ${at(0.99)}, worst ${at(1)}`,
    )
    console.log(`Worst in each second: ${worstEachSecond(byVehicle).join(' ')}`)
  } finally {
    await close()
    await rm(folder, { recursive: true })
  }
}

/** A small site's search would end before the load does. */
function longSearch(): ChosenFile {
  const project = thousandStrips()
  const settings = { ...project.settings, search: { ...project.settings.search, seconds: 3600 } }
  return {
    name: 'large.oxturn',
    base64: Buffer.from(projectFileText({ ...project, settings }, null)).toString('base64'),
  }
}

/** From the sending of each numbered message until the store was at least that new. */
function latenciesOf(sentAtMs: number[][], arrivals: Arrival[]): number[][] {
  return sentAtMs.map((times, index) => {
    let next = 0
    return times.map((sentMs, before) => {
      while (next < arrivals.length && !(arrivals[next][1][index + 1] > before)) next++
      return (arrivals[next]?.[0] ?? Infinity) - sentMs
    })
  })
}

function worstEachSecond(byVehicle: number[][]): number[] {
  const count = byVehicle[0].length / LOAD.seconds
  return Array.from({ length: LOAD.seconds }, (_, second) =>
    Math.max(...byVehicle.flatMap((latenciesMs) => latenciesMs.slice(second * count, (second + 1) * count))),
  )
}

async function freePort(): Promise<number> {
  const socket = createSocket('udp4').bind(0, '127.0.0.1')
  await once(socket, 'listening')
  const { port } = socket.address()
  await once(socket.close(), 'close')
  return port
}
