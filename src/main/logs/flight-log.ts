import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { sumBy } from '@shared/collections'
import { checkSize } from '../formats/limits'
import { journeyInDataFlash, unixStartOfDataFlash } from './journey/from-dataflash'
import { journeysInTlog } from './journey/from-mavlink'
import { journeyInUlog, unixStartOfUlog } from './journey/from-ulog'
import type { Journey } from './journey/journey'
import { columnOf, valueAt, type Series } from './journey/series'
import type { RawLog } from './read/raw-log'
import { MAX_LOG_BYTES, readLog } from './read/read-log'

/** A vehicle's clock that gains this much on the recorder's is a simulator's. */
const SPED_UP = 1.5
/** From 2000 to 2100. */
const DATED_UNIX_S = [946_684_800, 4_102_444_800]
const KIND_ORDER: Journey['kind'][] = ['multirotor', 'vtol', 'other', 'rover']

/** One or more files of a flight, on one clock that starts at 0. */
export interface FlightLog {
  unixMs: number | null
  durationS: number
  isSpedUp: boolean
  damage: string[]
  /** Aircraft first. */
  journeys: Journey[]
}

export interface NamedLog {
  name: string
  log: RawLog
}

export function readLogs(paths: string[], onProgress?: (fraction: number) => void): NamedLog[] {
  const totalBytes = sumBy(paths, (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0)
  checkSize(paths.length > 1 ? 'The logs together' : `${basename(paths[0])}: The log`, totalBytes, MAX_LOG_BYTES)
  let readBytes = 0
  const onBytes = (count: number): void => onProgress?.(Math.min(1, (readBytes += count) / totalBytes))
  return paths.map((path) => ({ name: basename(path), log: readLog(path, onBytes) }))
}

/** Lays the files side by side by their dates. One with no date begins with the first. It changes their timelines. */
export function joinLogs(files: NamedLog[]): FlightLog {
  const logs = files.map(({ log }) => log)
  const startsS = logs.map(unixStartOf)
  const firstS = Math.min(...startsS.filter((startS) => startS !== undefined))
  const offsetsS = startsS.map((startS) => (startS === undefined ? 0 : startS - firstS))
  for (const [index, { timeline }] of logs.entries())
    if (offsetsS[index] > 0) timeline.retime((timeS) => timeS + offsetsS[index])
  const recordedS = Math.max(...logs.map(({ timeline }, index) => offsetsS[index] + timeline.durationS))

  const clock = simulatedClock(logs, recordedS)
  for (const { timeline } of clock ? logs : []) timeline.retime((timeS) => (clock ? valueAt(clock, timeS) : timeS))
  const journeys = logs.flatMap(journeysIn)
  return {
    unixMs: firstS < Infinity ? 1000 * firstS : null,
    durationS: clock ? valueAt(clock, recordedS) : recordedS,
    isSpedUp: clock !== undefined,
    damage: files.flatMap(({ name, log }) => log.damage.map((text) => (files.length > 1 ? `${name}: ${text}` : text))),
    journeys: journeys.sort(
      (a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || a.systemId - b.systemId,
    ),
  }
}

export function nameOf({ kind, systemId }: Journey): string {
  return `${{ multirotor: 'UAV', vtol: 'UAV', rover: 'UGV', other: 'Vehicle' }[kind]} ${systemId}`
}

function journeysIn(log: RawLog): Journey[] {
  if (log.format === 'tlog') return journeysInTlog(log.tables)
  return [log.format === 'ulog' ? journeyInUlog(log) : journeyInDataFlash(log)]
}

function unixStartOf(log: RawLog): number | undefined {
  const { format, timeline } = log
  const startS =
    format === 'tlog' ? timeline.originS : format === 'ulog' ? unixStartOfUlog(log) : unixStartOfDataFlash(log)
  return startS !== undefined && startS > DATED_UNIX_S[0] && startS < DATED_UNIX_S[1] ? startS : undefined
}

/** The vehicle's time for each of the recorder's, if a simulator ran fast. Speeds and energy make sense only in the first. */
function simulatedClock(logs: RawLog[], recordedS: number): Series | undefined {
  const reports = logs.flatMap(({ format, tables }) =>
    tables.filter(({ name }) => format === 'tlog' && name === 'GLOBAL_POSITION_INT'),
  )
  const uptime = columnOf(reports.sort((a, b) => b.count - a.count).at(0), 'time_boot_ms', (ms) => ms / 1000)
  if (!uptime) return undefined
  const { timesS, values } = uptime
  const elapsedS = new Float64Array(timesS.length).fill(timesS[0])
  let [fastRows, latestS] = [0, values[0]]
  for (let row = 1; row < timesS.length; row++) {
    const [recorderS, vehicleS] = [timesS[row] - timesS[row - 1], values[row] - latestS]
    const isReboot = vehicleS < 0 && values[row] < latestS / 2
    elapsedS[row] = elapsedS[row - 1] + (isReboot ? recorderS : Math.max(0, vehicleS))
    if (isReboot || vehicleS > 0) latestS = values[row]
    if (vehicleS > SPED_UP * recorderS) fastRows++
  }
  const [lastS, lastElapsedS] = [timesS[timesS.length - 1], elapsedS[timesS.length - 1]]
  // One leap of the vehicle's clock, or one burst from a radio's buffer, is no simulation.
  if (lastElapsedS <= SPED_UP * lastS + 5 || fastRows < timesS.length / 4) return undefined
  const withEnds = (column: Float64Array, end: number): Float64Array => Float64Array.from([0, ...column, end])
  return { timesS: withEnds(timesS, recordedS), values: withEnds(elapsedS, lastElapsedS + recordedS - lastS) }
}
