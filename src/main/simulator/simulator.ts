import { systemClock } from '../link/clock'
import type { Fault } from './faults'
import { openTcpPort, type TcpPort } from './tcp-port'
import { World, type WorldOptions } from './world'

const TICK_MS = 10
/** After a longer stall the world falls behind, rather than leap ahead and time out its transfers. */
const MOST_TICK_MS = 250
/** On a busy computer it runs slower than was asked, rather than fly a whole strip between two reports. */
const MOST_UNREPORTED_S = 2
/** As between the instances of ArduPilot's own simulator. */
const UGV_PORT_STRIDE = 10

export interface SimulatorOptions extends WorldOptions {
  /** Any free port if 0 or left out. Further UGVs listen 10, 20… above `ugvPort`. */
  uavPort?: number
  ugvPort?: number
}

interface SimulatedVehicle {
  systemId: number
  /** `tcp://127.0.0.1:PORT`. */
  link: string
}

export interface Simulator {
  /** The truth, for whoever judges a flight. */
  world: World
  uav: SimulatedVehicle
  ugvs: SimulatedVehicle[]
  setSpeedup(speedup: number): void
  inject(fault: Fault): void
  stop(): Promise<void>
}

/** Runs a world in real time, with each vehicle on a loopback port of its own. */
export async function startSimulator({ uavPort = 0, ugvPort = 0, ...options }: SimulatorOptions): Promise<Simulator> {
  const world = new World(options)
  const numbers = [uavPort, ...world.ugvs.map((_, index) => ugvPort && ugvPort + index * UGV_PORT_STRIDE)]
  const ports: TcpPort[] = []
  const closePorts = async (): Promise<void> => void (await Promise.all(ports.map((port) => port.close())))
  try {
    for (const [index, { radio }] of world.vehicles.entries()) ports.push(await openTcpPort(radio, numbers[index]))
  } catch (error) {
    await closePorts()
    throw error
  }

  let lastMs = systemClock.nowMs()
  const stopTicking = systemClock.every(TICK_MS, () => {
    const nowMs = systemClock.nowMs()
    world.advance(Math.min(nowMs - lastMs, MOST_TICK_MS) / 1000, MOST_UNREPORTED_S)
    lastMs = nowMs
  })

  const [uav, ...ugvs] = world.vehicles.map(({ systemId }, index) => ({ systemId, link: ports[index].link }))
  return {
    uav,
    ugvs,
    world,
    setSpeedup: (speedup) => world.setSpeedup(speedup),
    inject: (fault) => world.inject(fault),
    stop() {
      stopTicking()
      return closePorts()
    },
  }
}
