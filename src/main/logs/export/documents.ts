import type { LogExport } from '@shared/review'
import type { Examined } from '../examine'
import { reportText } from './report'
import { photosCsv, trackCsv, trackGpx, trackKml } from './track'

export const LOG_DOCUMENTS: Record<LogExport, { name: string; write(examined: Examined): string }> = {
  report: { name: 'report.html', write: ({ log }) => reportText(log) },
  kml: { name: 'track.kml', write: ({ log, flight }) => trackKml(log.name, flight) },
  gpx: { name: 'track.gpx', write: ({ log, flight }) => trackGpx(log.name, flight) },
  csv: { name: 'track.csv', write: ({ flight }) => trackCsv(flight) },
  photos: { name: 'photos.csv', write: ({ flight }) => photosCsv(flight) },
}
