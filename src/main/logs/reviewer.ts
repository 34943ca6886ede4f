import { remember } from '@shared/collections'
import { InputError } from '@shared/errors'
import type { Project } from '@shared/project/project'
import type { ChartRequest, LogExport, Replayed, ReviewedLog } from '@shared/review'
import { gapProject } from './analysis/gap-project'
import { examine, type Examined, type Planned } from './examine'
import { LOG_DOCUMENTS } from './export/documents'
import { joinLogs, readLogs } from './flight-log'
import { extremesOf, type Series } from './journey/series'
import { replayedAt, seriesWithId } from './replay'

const SERIES_KEPT = 24
/** The rest is the work after the last byte. */
const READING_SHARE = 0.8

export interface Opening {
  name: string
  paths: string[]
  planned: Planned[]
}

/** Holds one open log and answers for it. It has no link, so nothing that is replayed can reach a vehicle. */
export interface Reviewer {
  open(opening: Opening): ReviewedLog
  replayAt(timeS: number): Replayed[]
  chart(request: ChartRequest): (number | null)[][]
  document(format: LogExport): { name: string; text: string }
  gapProject(): Project
}

export function reviewer(onProgress?: (fraction: number) => void): Reviewer {
  let examined: Examined
  const decoded = new Map<string, Series | undefined>()
  return {
    open({ name, paths, planned }) {
      examined = examine(name, joinLogs(readLogs(paths, (fraction) => onProgress?.(READING_SHARE * fraction))), planned)
      return examined.log
    },
    replayAt: (timeS) => examined.flight.journeys.map((journey) => replayedAt(journey, timeS)),
    chart({ vehicle, ids, fromS, toS, buckets }) {
      const journey = examined.flight.journeys.at(vehicle)
      if (decoded.size > SERIES_KEPT) decoded.clear()
      return ids.map((id) => {
        const series = journey && remember(decoded, `${vehicle} ${id}`, () => seriesWithId(journey, id))
        return series ? extremesOf(series, fromS, toS, buckets) : Array<null>(2 * buckets).fill(null)
      })
    },
    document: (format) => ({ name: LOG_DOCUMENTS[format].name, text: LOG_DOCUMENTS[format].write(examined) }),
    gapProject() {
      const { log, coverage } = examined
      if (!log.against || !coverage) throw new InputError('This log has no plan to find gaps in.')
      return gapProject(log.against.project, coverage)
    },
  }
}
