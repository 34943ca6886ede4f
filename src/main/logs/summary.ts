import type { LatLon } from '@shared/geo/earth'
import type { LogSummary } from '../formats/inspect/summary'
import { joinLogs, readLogs } from './flight-log'

/** What `oxturn inspect` says of a log. */
export function summariseLog(path: string, warn: (text: string) => void): LogSummary {
  const [file] = readLogs([path])
  const { format, records, skippedBytes, timeline } = file.log
  const flight = joinLogs([file])
  for (const text of flight.damage) warn(`${file.name}: ${text}`)
  return {
    kind: 'log',
    format,
    durationS: Number(timeline.durationS.toFixed(3)),
    ...(flight.isSpedUp && { simulatedS: Math.round(flight.durationS) }),
    start: flight.unixMs === null ? null : new Date(flight.unixMs).toISOString(),
    records,
    skippedBytes,
    vehicles: flight.journeys
      .map(({ systemId, kind, autopilot, positions, photos }) => {
        const { count, altM } = positions
        const placeAt = (row: number): LatLon | null =>
          count > 0 ? { lat: positions.row(row).lat, lon: positions.row(row).lon } : null
        return {
          systemId,
          kind,
          autopilot,
          positions: count,
          first: placeAt(0),
          last: placeAt(count - 1),
          maxAltitudeM: count > 0 ? Number(altM.reduce((most, each) => Math.max(most, each)).toFixed(3)) : null,
          photos: photos.length,
        }
      })
      .sort((a, b) => a.systemId - b.systemId),
  }
}
