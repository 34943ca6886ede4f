import type { standard } from 'node-mavlink'

export interface FirmwareVersion {
  major: number
  minor: number
  patch: number
}

export function firmwareVersionOf({ flightSwVersion: packed }: standard.AutopilotVersion): FirmwareVersion | null {
  if (packed === 0) return null
  return { major: packed >>> 24, minor: (packed >>> 16) & 0xff, patch: (packed >>> 8) & 0xff }
}

/** The board's serial number in hex. The longer form takes precedence, and zeros mean that it has none. */
export function hardwareIdOf({ uid, uid2 }: standard.AutopilotVersion): string | null {
  if (uid2.some((byte) => byte !== 0)) return Buffer.from(uid2).toString('hex')
  return uid === 0n ? null : uid.toString(16).padStart(16, '0')
}
