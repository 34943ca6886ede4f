import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { common } from 'node-mavlink'
import { systemClock } from '../../link/clock'
import type { Frame } from '../../link/frame'
import { FrameSplitter } from '../../link/frame-splitter'
import type { Message } from '../../link/messages'
import { startSimulator, type Simulator, type SimulatorOptions } from '../../simulator/simulator'
import { FakeAutopilot } from '../../vehicle/testing/fake-autopilot'
import { PLAN, PROJECT } from './sample-files'

const ONBOARD_LOGS = ['the first log', 'the latest log']

export interface Bench {
  link: string
  /** Systems 1, 2 and so on. */
  autopilots: FakeAutopilot[]
}

/** Copters on one loopback port, in the place of hardware that missions and logs are exchanged with. */
export async function withAutopilots<T>(count: number, use: (bench: Bench) => Promise<T>): Promise<T> {
  const sockets = new Set<Socket>()
  const receivers = new Set<(frame: Frame) => void>()
  const server = createServer({ noDelay: true }, (socket) => {
    const splitter = new FrameSplitter()
    sockets.add(socket.on('error', () => socket.destroy()))
    socket.on('data', (chunk) => splitter.push(chunk).forEach((frame) => receivers.forEach((hear) => hear(frame))))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const toStation = (bytes: Buffer): void => sockets.forEach((socket) => socket.writable && socket.write(bytes))
  const autopilots = Array.from({ length: count }, (_, index) => {
    const autopilot = new FakeAutopilot(systemClock, { receivers, toStation }, 'copter', index + 1)
    autopilot.intercept = (message) => serveLogs(autopilot, message)
    return autopilot
  })
  try {
    return await use({ link: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`, autopilots })
  } finally {
    for (const autopilot of autopilots) autopilot.stop()
    for (const socket of sockets) socket.destroy()
    server.close()
  }
}

function serveLogs({ send }: FakeAutopilot, message: Message): boolean {
  if (message instanceof common.LogRequestList) {
    const numLogs = ONBOARD_LOGS.length
    ONBOARD_LOGS.forEach((log, index) => send(common.LogEntry, { id: index + 1, numLogs, size: log.length }))
  } else if (message instanceof common.LogRequestData) {
    const data = [...Buffer.from(ONBOARD_LOGS[message.id - 1]).subarray(message.ofs)]
    send(common.LogData, { id: message.id, ofs: message.ofs, count: data.length, data })
  }
  return false
}

/** The vehicles of the sample project, in the place of hardware that is flown. */
export async function withSimulator<T>(
  use: (simulator: Simulator) => Promise<T>,
  options: Partial<SimulatorOptions> = {},
): Promise<T> {
  const { uav, ugv } = PROJECT.settings
  const simulator = await startSimulator({ uav, ugv, ugvStarts: PLAN.ugvStarts, speedup: 20, ...options })
  return use(simulator).finally(() => simulator.stop())
}
