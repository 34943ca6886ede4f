import { createSocket } from 'node:dgram'
import { setTimeout as sleep } from 'node:timers/promises'
import { common, minimal } from 'node-mavlink'
import type { LatLon } from '@shared/geo/earth'
import { encodeFrame } from '../../src/main/link/frame'
import { create, type Message } from '../../src/main/link/messages'

export interface Load {
  vehicles: number
  rateHz: number
  seconds: number
}

const { SAFETY_ARMED, CUSTOM_MODE_ENABLED } = minimal.MavModeFlag
const FLYING_COPTER = { type: 2, autopilot: 3, baseMode: SAFETY_ARMED | CUSTOM_MODE_ENABLED, customMode: 3 }

/**
 * Aircraft that fly north from `start`, abreast, and report over UDP. Every third message carries its own number, from
 * 1, as its airspeed. Resolves to the wall-clock times at which each aircraft sent those.
 */
export async function sendLoad(load: Load, port: number, start: LatLon): Promise<number[][]> {
  const senders = Array.from({ length: load.vehicles }, () => ({ socket: createSocket('udp4'), sentAtMs: [] }))

  function messageOf(round: number, index: number, sentAtMs: number[]): Message {
    const timeBootMs = Math.round((round * 1000) / load.rateHz)
    if (round % load.rateHz === 0) return create(minimal.Heartbeat, FLYING_COPTER)
    if (round % 3 === 0) return create(common.Attitude, { timeBootMs, roll: Math.sin(timeBootMs / 1000) / 4 })
    if (round % 3 === 1) return create(common.VfrHud, { airspeed: sentAtMs.push(Date.now()) })
    if (round % load.rateHz < 4) return create(common.GpsRawInt, { fixType: 3, satellitesVisible: 12 })
    const [lat, lon] = [start.lat * 1e7 + timeBootMs, start.lon * 1e7 + index * 10_000].map(Math.round)
    return create(common.GlobalPositionInt, { timeBootMs, lat, lon, alt: 430_000, relativeAlt: 80_000 })
  }

  const startMs = performance.now()
  for (let round = 0; round < load.rateHz * load.seconds; round++) {
    while (performance.now() - startMs < (round * 1000) / load.rateHz) await sleep(1)
    for (const [index, { socket, sentAtMs }] of senders.entries()) {
      const header = { version: 2, sequence: round % 256, systemId: index + 1, componentId: 1 } as const
      socket.send(encodeFrame(messageOf(round, index, sentAtMs), header), port, '127.0.0.1')
    }
  }
  await sleep(1000)
  for (const { socket } of senders) socket.close()
  return senders.map(({ sentAtMs }) => sentAtMs)
}
