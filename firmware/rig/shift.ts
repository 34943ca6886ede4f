import { common } from 'node-mavlink'
import { decodeMessage, encodeFrame, type Frame } from '../../src/main/link/frame'
import { frame as site } from '../site'
import type { Place, Truth } from './simulator'

const { GlobalPositionInt, GpsRawInt } = common

export const NO_SHIFT: Place = { x: 0, y: 0, amslM: 0 }

export function shifted<T extends Place>(place: T, by: Place): T {
  return { ...place, x: place.x + by.x, y: place.y + by.y, amslM: place.amslM + by.amslM }
}

/** A position report as it would read if the vehicle were that far off, and moving with its carrier. */
export function shiftedReport(frame: Frame, by: Place, carrier?: Truth): Buffer {
  const isPosition = frame.messageId === GlobalPositionInt.MSG_ID || frame.messageId === GpsRawInt.MSG_ID
  const report = isPosition && by !== NO_SHIFT && decodeMessage(frame)
  if (!(report instanceof GlobalPositionInt || report instanceof GpsRawInt) || report.lat === 0) return frame.bytes
  const point = site.toLocal({ lat: report.lat / 1e7, lon: report.lon / 1e7 })
  const place = shifted({ ...point, amslM: report.alt / 1000 }, by)
  const { lat, lon } = site.toLatLon(place)
  Object.assign(report, { lat: Math.round(lat * 1e7), lon: Math.round(lon * 1e7), alt: Math.round(place.amslM * 1000) })
  if (carrier && report instanceof GlobalPositionInt)
    Object.assign(report, { vx: Math.round(100 * carrier.northMps), vy: Math.round(100 * carrier.eastMps) })
  return encodeFrame(report, frame)
}
