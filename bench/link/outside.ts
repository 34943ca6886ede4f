// Plays both of the station's neighbours, so that one clock times the whole way: the vehicles, which send over UDP,
// and the window, which is told of changes from another process.
import { createSocket } from 'node:dgram'
import { common, minimal } from 'node-mavlink'
import type { FleetState } from '@shared/fleet'
import { encodeFrame } from '../../src/main/link/frame'
import { create, type Message } from '../../src/main/link/messages'

export interface Load {
  port: number
  vehicles: number
  rateHz: number
  seconds: number
}

export interface Outcome {
  sent: number
  /** From the sending of each numbered message until the window's state was at least that new. */
  latenciesMs: number[]
}

const DRAIN_MS = 1000

const load = JSON.parse(process.argv[2]) as Load
const senders = Array.from({ length: load.vehicles }, () => ({
  socket: createSocket('udp4'),
  sentAtMs: [] as number[],
  shown: 0,
}))
const latenciesMs: number[] = []
const startMs = performance.now()
let rounds = 0

/** Every third message carries its own number, as its airspeed. */
function nextMessage(sentAtMs: number[]): Message {
  const timeBootMs = Math.round((rounds * 1000) / load.rateHz)
  if (rounds % load.rateHz === 0)
    return create(minimal.Heartbeat, {
      type: 2,
      autopilot: 3,
      baseMode: minimal.MavModeFlag.SAFETY_ARMED | minimal.MavModeFlag.CUSTOM_MODE_ENABLED,
      customMode: 3,
    })
  if (rounds % 3 === 0) return create(common.Attitude, { timeBootMs, roll: Math.sin(rounds) })
  if (rounds % 3 === 1) return create(common.VfrHud, { airspeed: sentAtMs.push(performance.now()) })
  return create(common.GlobalPositionInt, { timeBootMs, lat: 465_000_000 + timeBootMs, lon: 65_000_000, alt: 430_000 })
}

const timer = setInterval(() => {
  const dueRounds = load.rateHz * Math.min(load.seconds, (performance.now() - startMs) / 1000)
  for (; rounds < dueRounds; rounds++) {
    for (const [index, { socket, sentAtMs }] of senders.entries()) {
      const header = { version: 2, sequence: rounds % 256, systemId: index + 1, componentId: 1 } as const
      socket.send(encodeFrame(nextMessage(sentAtMs), header), load.port, '127.0.0.1')
    }
  }
  if (rounds < load.rateHz * load.seconds) return
  clearInterval(timer)
  setTimeout(() => process.send?.({ sent: rounds * load.vehicles, latenciesMs } satisfies Outcome), DRAIN_MS)
}, 1)

process.on('disconnect', () => process.exit())
process.on('message', ({ vehicles = [] }: Partial<FleetState>) => {
  for (const { systemId, telemetry } of vehicles) {
    const sender = senders[systemId - 1]
    while (sender.shown < (telemetry.airSpeedMps ?? 0))
      latenciesMs.push(performance.now() - sender.sentAtMs[sender.shown++])
  }
})
