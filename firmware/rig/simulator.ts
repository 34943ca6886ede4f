import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { common, minimal } from 'node-mavlink'
import type { Point } from '@shared/geo/point'
import { decodeMessage } from '../../src/main/link/frame'
import type { Message } from '../../src/main/link/messages'
import type { Pack } from './pack'
import { Port } from './port'

export const TRUTH_HZ = 10

export interface Place extends Point {
  amslM: number
}

/** Where the physics has the vehicle, whatever its estimator believes. */
export interface Truth extends Place {
  northMps: number
  eastMps: number
  downMps: number
}

export interface SimulatorOptions {
  binary: string
  /** For its parameters, missions and logs, which it keeps when it is started again. */
  folder: string
  systemId: number
  /** The first of four UDP ports. */
  port: number
  speedup: number
  isLinkSlow: boolean
}

export interface Launch {
  words: string[]
  env?: NodeJS.ProcessEnv
}

/** One firmware's simulator, with a link for Oxturn and a second one for the truth. */
export abstract class Simulator {
  readonly stationPort: Port
  /** Undefined while it boots. */
  truth?: Truth
  isArmed = false
  /** Simulated time, which runs on across restarts. */
  timeS = 0
  onTick: (stepS: number) => void = () => undefined
  onText: (text: string) => void = () => undefined
  protected readonly truthPort: Port
  private child?: ChildProcessWithoutNullStreams
  private bootS?: number
  private isHeld = false

  constructor(protected readonly options: SimulatorOptions) {
    mkdirSync(options.folder, { recursive: true })
    this.stationPort = new Port(options.port)
    this.truthPort = new Port(options.port + 1)
    this.truthPort.onFrame = (frame) => {
      const message = this.child && frame.componentId === 1 && decodeMessage(frame)
      if (message) this.receive(message)
    }
  }

  /** What the motors draw from this pack. */
  abstract currentA(pack: Pack): number
  /** Called at every tick, to show the firmware its battery and its RC transmitter. */
  abstract feed(pack: Pack, hasRc: boolean): void
  protected abstract launch(place: Place): Launch
  protected abstract read(message: Message): void

  start(place: Place): void {
    const { binary, folder } = this.options
    const { words, env } = this.launch(place)
    this.child = spawn(binary, words, { cwd: folder, env: { ...process.env, ...env } })
    for (const input of [this.child.stdout, this.child.stderr])
      createInterface({ input }).on('line', (line) => this.hear(line.trim()))
    this.child.on('exit', (code, signal) => {
      if (this.child) throw new Error(`${binary} ended by itself, with ${signal ?? code}.`)
    })
  }

  async restart(place: Place): Promise<void> {
    const { child } = this
    this.child = this.truth = this.bootS = undefined
    this.isArmed = this.isHeld = false
    if (child?.kill('SIGKILL')) await once(child, 'exit')
    this.start(place)
  }

  /** Stops its clock, for the other simulator to catch up. */
  hold(isHeld: boolean): void {
    if (isHeld !== this.isHeld) this.child?.kill(isHeld ? 'SIGSTOP' : 'SIGCONT')
    this.isHeld = isHeld
  }

  /** A line of its console. */
  protected hear(line: string): void {
    this.onText(line)
  }

  private receive(message: Message): void {
    this.read(message)
    if (message instanceof minimal.Heartbeat) this.isArmed = (message.baseMode & minimal.MavModeFlag.SAFETY_ARMED) !== 0
    if (message instanceof common.StatusText) this.onText(message.text.trim())
    if (message instanceof common.SystemTime) {
      const bootS = message.timeBootMs / 1000
      const stepS = Math.max(bootS - (this.bootS ?? bootS), 0)
      this.bootS = bootS
      this.timeS += stepS
      this.onTick(stepS)
    }
  }
}
