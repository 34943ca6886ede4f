import Papa from 'papaparse'
import { CHANNELS, type Channel, type LoggedPosition } from '@shared/review'
import { at } from '../../formats/export/gpx'
import { inAir, placemark, style } from '../../formats/export/kml'
import { markup, type Markup } from '../../formats/export/markup'
import { PALETTE } from '../../formats/export/palette'
import { nameOf, type FlightLog } from '../flight-log'
import type { Journey } from '../journey/journey'
import { heldAt, latestOf } from '../journey/series'

/** For each vehicle. A longer log is thinned evenly in time. */
const MOST_ROWS = 200_000
const ON_A_MAP = { mostPoints: 50_000, leastStepM: 0.5 }
const BESIDE_POSITION = (Object.keys(CHANNELS) as Channel[]).filter(
  (channel) => channel !== 'altM' && channel !== 'heightM',
)

export function trackKml(name: string, { journeys }: FlightLog): string {
  const lines = tracksOf(journeys).map(({ journey, track }) => {
    const isOnGround = journey.kind === 'rover'
    const line = markup`<LineString><altitudeMode>${isOnGround ? 'clampToGround' : 'absolute'}</altitudeMode>${inAir(track)}</LineString>`
    return placemark(nameOf(journey), isOnGround ? 'drive' : 'multirotor', line)
  })
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${name}</name>
${Object.entries(PALETTE).map(style)}
${lines}
</Document></kml>
`.text
}

export function trackGpx(name: string, flight: FlightLog): string {
  const point = (position: LoggedPosition): Markup => {
    const date = dateOf(flight, position.timeS)
    return markup`<trkpt ${at(position)}><ele>${position.altM.toFixed(2)}</ele>${date !== '' && markup`<time>${date}</time>`}</trkpt>`
  }
  const tracks = tracksOf(flight.journeys).map(
    ({ journey, track }) => markup`<trk><name>${nameOf(journey)}</name><trkseg>\n${track.map(point)}\n</trkseg></trk>`,
  )
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="Oxturn" xmlns="http://www.topografix.com/GPX/1/1">
<metadata><name>${name}</name></metadata>
${tracks}
</gpx>
`.text
}

export function trackCsv(flight: FlightLog): string {
  const rows = flight.journeys.flatMap((journey) => {
    const { positions, channels, modes, armed } = journey
    const stride = Math.ceil(positions.count / MOST_ROWS) || 1
    return Array.from({ length: Math.ceil(positions.count / stride) }, (_, index) => {
      const position = positions.row(index * stride)
      const { timeS, heightM } = position
      return [
        ...whenAndWhere(flight, journey, position),
        journey.kind === 'rover' ? null : rounded(heightM, 2),
        ...BESIDE_POSITION.map((channel) => rounded(heldAt(channels[channel], timeS), 3)),
        latestOf(modes, timeS)?.value,
        latestOf(armed, timeS)?.value,
      ]
    })
  })
  return csv(['heightM', ...BESIDE_POSITION, 'mode', 'armed'], rows)
}

export function photosCsv(flight: FlightLog): string {
  const angles = ['rollDeg', 'pitchDeg', 'headingDeg'] as const
  const rows = flight.journeys.flatMap((journey) =>
    journey.photos.map((photo) => [
      ...whenAndWhere(flight, journey, photo),
      photo.number,
      ...angles.map((angle) => rounded(heldAt(journey.channels[angle], photo.timeS), 1)),
    ]),
  )
  return csv(['photo', ...angles], rows)
}

/** A mode's name comes from the log, and a spreadsheet must not take it for a formula. */
function csv(headings: string[], data: unknown[][]): string {
  const fields = ['vehicle', 'timeS', 'utc', 'lat', 'lon', 'altM', ...headings]
  return `${Papa.unparse({ fields, data }, { escapeFormulae: true }).trimEnd()}\r\n`
}

function whenAndWhere(
  flight: FlightLog,
  journey: Journey,
  { timeS, lat, lon, altM }: Omit<LoggedPosition, 'heightM'>,
): unknown[] {
  return [nameOf(journey), rounded(timeS, 3), dateOf(flight, timeS), rounded(lat, 7), rounded(lon, 7), rounded(altM, 2)]
}

function tracksOf(journeys: Journey[]): { journey: Journey; track: LoggedPosition[] }[] {
  return journeys
    .filter(({ positions }) => positions.count > 1)
    .map((journey) => ({ journey, track: journey.positions.thinned(ON_A_MAP.mostPoints, ON_A_MAP.leastStepM) }))
}

function dateOf({ unixMs }: FlightLog, timeS: number): string {
  return unixMs === null ? '' : new Date(unixMs + 1000 * timeS).toISOString()
}

function rounded(value: number | null, decimals: number): number | null {
  return value === null ? null : Number(value.toFixed(decimals))
}
