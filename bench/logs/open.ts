// Usage: npm run build && npx tsx bench/logs/open.ts [MEGABYTES...]
// Or, for a log of your own: npx tsx bench/logs/open.ts measure FILE
// Generates logs, opens each on the built thread as the app does, and prints Markdown tables.
import { spawnSync } from 'node:child_process'
import { appendFileSync, createReadStream, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { finished } from 'node:stream/promises'
import { MavLinkPacketParser, MavLinkTLogPacketSplitter, type MavLinkPacket } from 'node-mavlink'
import { typeWithId } from '../../src/main/link/messages'
import type { LogFormat } from '../../src/main/logs/read/raw-log'
import { readLog } from '../../src/main/logs/read/read-log'
import { fixAt, WRITERS } from '../../src/main/logs/testing/writers'
import { threadReviewer } from '../../src/main/logs/thread-reviewer'
import { printHeader, printRow } from '../figures'

const SEEKS = 200
const COMPARED_MB = 20

function generate(path: string, format: LogFormat, megabytes: number): void {
  const { head, moment } = WRITERS[format]
  writeFileSync(path, head)
  for (let index = 0; statSync(path).size < 1e6 * megabytes; index += 5000) {
    appendFileSync(path, Buffer.concat(Array.from({ length: 5000 }, (_, step) => moment(fixAt(index + step)))))
  }
}

/** In a process of its own, so that the peak memory is this log's. */
async function measure(path: string): Promise<void> {
  const { reviewer, stop } = threadReviewer(() => undefined, resolve('out/main/log-thread.js'))
  const alive = setInterval(() => undefined, 1000)
  const timed = async (task: () => unknown): Promise<number> => {
    const startMs = performance.now()
    await task()
    return performance.now() - startMs
  }
  let durationS = 0
  const openMs = await timed(
    async () => ({ durationS } = await reviewer.open({ name: 'Generated', paths: [path], planned: [] })),
  )
  const seeksMs: number[] = []
  for (let seek = 0; seek < SEEKS; seek++)
    seeksMs.push(await timed(() => reviewer.replayAt(durationS * ((seek * 0.618) % 1))))
  const chartMs = await timed(() =>
    reviewer.chart({ vehicle: 0, ids: ['altM'], fromS: 0, toS: durationS, buckets: 500 }),
  )
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024)
  console.log(
    [
      (durationS / 3600).toFixed(0),
      (openMs / 1000).toFixed(1),
      megabytes,
      Math.max(...seeksMs).toFixed(0),
      chartMs.toFixed(0),
    ].join(' | '),
  )
  clearInterval(alive)
  stop()
}

async function compare(path: string): Promise<void> {
  const rate = async (count: () => number | Promise<number>): Promise<number> => {
    const startMs = performance.now()
    return Math.round((1000 * (await count())) / (performance.now() - startMs))
  }
  const library = (decodes: boolean) => async (): Promise<number> => {
    let count = 0
    const packets = createReadStream(path).pipe(new MavLinkTLogPacketSplitter()).pipe(new MavLinkPacketParser())
    packets.on('data', ({ header, protocol, payload }: MavLinkPacket) => {
      const type = typeWithId(header.msgid)
      if (decodes && type) protocol.data(payload, type)
      count++
    })
    await finished(packets)
    return count
  }
  const own = (decodes: boolean) => (): number => {
    const log = readLog(path)
    for (const table of decodes ? log.tables : []) for (const { name } of table.fields) table.numbers(name)
    return log.records
  }
  printHeader('Messages a second', 'Oxturn', 'node-mavlink', 'Ratio')
  for (const decodes of [false, true]) {
    const [ours, theirs] = [await rate(own(decodes)), await rate(library(decodes))]
    printRow(decodes ? 'With every field decoded' : 'Framed and checked', ours, theirs, (ours / theirs).toFixed(1))
  }
}

async function run(sizes: number[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-logs-'))
  const path = join(folder, 'log')
  printHeader('Format', 'MB', 'Hours', 'Open, s', 'Peak MB', 'Slowest seek, ms', 'Whole chart, ms')
  for (const format of Object.keys(WRITERS) as LogFormat[]) {
    for (const megabytes of format === 'tlog' ? sizes : sizes.slice(-1)) {
      generate(path, format, megabytes)
      const { stdout } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], 'measure', path], {
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      printRow(format, megabytes, stdout.toString().trim())
    }
  }
  console.log()
  generate(path, 'tlog', COMPARED_MB)
  await compare(path)
  rmSync(folder, { recursive: true })
}

const words = process.argv.slice(2)
void (words[0] === 'measure' ? measure(words[1]) : run(words.length > 0 ? words.map(Number) : [35, 175, 350]))
