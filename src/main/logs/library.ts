import { open, readdir, readFile, stat } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import type { LibraryEntry } from '@shared/review'
import { extensionOf, loadInput } from '../formats/input'
import { projectFileText, readProjectFile } from '../formats/project-file'
import { makeFolder, writeWhole } from '../storage/write-file'
import type { Planned } from './examine'
import { parseLog } from './read/read-log'

const END_BYTES = 8192
/** A recording's last record reaches the disk a little after the plan that is kept with it. */
const WRITTEN_WITHIN_MS = 1000
const PLAN_SUFFIX = '-plan.oxturn'
const STAMP = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3})Z/
const ONBOARD = ['.bin', '.log', '.ulg']

interface Shelved extends LibraryEntry {
  paths: string[]
  planPaths: string[]
}

/** The folder of recordings. Its files are the whole truth, so they may be copied in or deleted by hand. */
export class FlightLibrary {
  constructor(private readonly folder: string) {}

  /** The latest first. */
  async list(): Promise<LibraryEntry[]> {
    return (await this.shelves()).map(({ id, name, unixMs, durationS, bytes, links, projectName }) => ({
      ...{ id, name, unixMs, durationS, bytes, links, projectName },
    }))
  }

  /** A kept plan that cannot be read is left out, with a warning. */
  async find(
    id: string,
    warn: (text: string) => void,
  ): Promise<{ entry: LibraryEntry; paths: string[]; planned: Planned[] }> {
    const entry = (await this.shelves()).find((each) => each.id === id)
    if (!entry) throw new InputError('That flight is no longer in the library.')
    const planned: Planned[] = []
    for (const path of entry.planPaths) {
      try {
        const { project, plan } = readProjectFile((await loadInput(path))[0])
        if (plan) planned.push({ project, plan })
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        warn(`The plan that was kept with this flight is left out. ${error.message}`)
      }
    }
    return { entry, paths: entry.paths, planned }
  }

  /** Beside the recordings that are being made, so that the flight can be held against it later. */
  keepPlan({ project, plan }: Planned, unixMs: number): Promise<void> {
    return this.write(`${stampOf(unixMs)}${PLAN_SUFFIX}`, projectFileText(project, plan))
  }

  /** Resolves to the file's name. It replaces an earlier download only if it holds all of it. */
  async keepLog(name: string, content: Buffer, unixMs: number): Promise<string> {
    const { name: stem, ext } = parse(`${stampOf(unixMs)}-${name}`)
    for (let copy = 1; ; copy++) {
      const stamped = `${stem}${copy > 1 ? `-${copy}` : ''}${ext}`
      const earlier = await readFile(join(this.folder, stamped)).catch(() => undefined)
      if (earlier && !content.subarray(0, earlier.length).equals(earlier)) continue
      await this.write(stamped, content)
      return stamped
    }
  }

  private async write(name: string, content: string | Buffer): Promise<void> {
    await makeFolder(this.folder)
    await writeWhole(join(this.folder, name), content)
  }

  private async shelves(): Promise<Shelved[]> {
    const names = (await readdir(this.folder).catch(() => [])).sort()
    const files: Shelved[] = []
    for (const name of names) files.push(...(await this.describe(name).catch(() => [])))
    const entries = [...files.filter(({ links }) => links === 0), ...grouped(files.filter(({ links }) => links > 0))]
    for (const name of names.filter((each) => each.endsWith(PLAN_SUFFIX))) {
      const keptMs = unixMsIn(name)
      const entry = entries.find(
        (each) => each.links > 0 && keptMs >= each.unixMs && keptMs <= endMsOf(each) + WRITTEN_WITHIN_MS,
      )
      entry?.planPaths.push(join(this.folder, name))
      if (entry) entry.projectName ??= await projectNameIn(join(this.folder, name)).catch(() => null)
    }
    return entries.sort((a, b) => b.unixMs - a.unixMs)
  }

  private async describe(name: string): Promise<Shelved[]> {
    const path = join(this.folder, name)
    const { size, mtimeMs } = await stat(path)
    const file = { id: name, bytes: size, projectName: null, paths: [path], planPaths: [] }
    if (ONBOARD.includes(extensionOf(name))) {
      return [
        {
          ...file,
          name: name.replace(STAMP, '').replace(/^-/, ''),
          unixMs: unixMsIn(name) || mtimeMs,
          durationS: null,
          links: 0,
        },
      ]
    }
    if (extensionOf(name) !== '.tlog') return []
    const [head, tail] = [await bytesAt(path, 0), await bytesAt(path, Math.max(0, size - END_BYTES))].map((bytes) =>
      parseLog('tlog', [bytes]),
    )
    if (head.records === 0) return []
    const { originS } = head.timeline
    const durationS = Math.max(0, tail.timeline.originS + tail.timeline.durationS - originS)
    return [{ ...file, name: null, unixMs: 1000 * originS, durationS, links: 1 }]
  }
}

function grouped(recordings: Shelved[]): Shelved[] {
  const groups: Shelved[][] = []
  let endMs = -Infinity
  for (const recording of recordings.sort((a, b) => a.unixMs - b.unixMs)) {
    if (recording.unixMs > endMs) groups.push([])
    groups[groups.length - 1].push(recording)
    endMs = Math.max(endMs, endMsOf(recording))
  }
  return groups.map((group) => ({
    ...group[0],
    durationS: (Math.max(...group.map(endMsOf)) - group[0].unixMs) / 1000,
    bytes: sumBy(group, ({ bytes }) => bytes),
    links: group.length,
    paths: group.flatMap(({ paths }) => paths),
  }))
}

function endMsOf({ unixMs, durationS }: LibraryEntry): number {
  return unixMs + 1000 * (durationS ?? 0)
}

function stampOf(unixMs: number): string {
  return new Date(unixMs).toISOString().replace(/[:.]/g, '-')
}

function unixMsIn(name: string): number {
  const [, hour, minute, second, ms] = STAMP.exec(name) ?? []
  return Date.parse(`${hour}:${minute}:${second}.${ms}Z`)
}

/** The name comes first in the file, so the rest need not be read. */
async function projectNameIn(path: string): Promise<string> {
  return JSON.parse(/"name":("(?:[^"\\]|\\.)*")/.exec((await bytesAt(path, 0)).toString())?.[1] ?? '')
}

async function bytesAt(path: string, position: number): Promise<Buffer> {
  const file = await open(path)
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(END_BYTES), 0, END_BYTES, position)
    .finally(() => file.close())
  return buffer.subarray(0, bytesRead)
}
