import { common, minimal } from 'node-mavlink'
import { Random } from '@shared/random'
import { decodeMessage, type Frame } from '../link/frame'
import { create, type Message } from '../link/messages'
import type { Autopilot } from './autopilot/autopilot'
import type { Hardware } from './autopilot/hardware'
import { renamed, type ParameterTable } from './autopilot/parameters'
import { FaultSchedule, NO_FAULTS } from './faults'
import type { Firmware } from './firmware/firmware'
import type { Pilot } from './guidance/pilot'
import { speedupParameter, type Pace } from './pace'
import { STEP_S } from './physics/step'
import { CommandService } from './protocol/command-service'
import { ParameterService } from './protocol/parameter-service'
import type { Service } from './protocol/service'
import { AUTOPILOT_COMPONENT, Radio } from './radio'
import { Streams } from './telemetry/streams'
import { uptimeUs } from './telemetry/units'

/** Simulated seconds from a reboot's command to the first heartbeat. */
const REBOOT_S = 4

export interface VehicleOptions<P extends Pilot> extends Pick<
  Hardware<P>,
  'pilot' | 'environment' | 'missionCapacity' | 'slowBoot'
> {
  systemId: number
  firmware: Firmware<P>
  hasCamera?: boolean
  seed: number
  pace: Pace
}

/** A body, its firmware and its radio. */
export class Vehicle<P extends Pilot = Pilot> {
  readonly systemId: number
  readonly faults = { ...NO_FAULTS }
  readonly schedule = new FaultSchedule(this.faults)
  readonly radio: Radio
  private readonly boot: (slowBoot: boolean) => { autopilot: Autopilot<P>; services: Service[] }
  private running: ReturnType<typeof this.boot>
  private rebootingS = 0
  private wasPowered = true

  constructor({ systemId, firmware, hasCamera, seed, pace, ...parts }: VehicleOptions<P>) {
    this.systemId = systemId
    this.radio = new Radio(systemId, this.faults, new Random(seed * 256 + systemId), (frame) => this.receive(frame))
    const parameters: ParameterTable = {
      ...firmware.parameters(parts.pilot.body.battery),
      SIM_SPEEDUP: speedupParameter(pace),
    }
    if (hasCamera === false) parameters[firmware.cameraParameter].value = 0
    const hardware: Hardware<P> = {
      ...parts,
      memory: { parameters, mission: [], fence: [], rally: [], photos: 0, terrain: new Map() },
      firmwareVersion: firmware.version,
      serialNumber: `SIM${systemId}`,
      conditions: this.faults,
      hasCamera: () => parameters[firmware.cameraParameter]?.value > 0,
      send: (message) => this.radio.toStation(message),
      reboot: () => this.reboot(),
    }
    this.boot = (slowBoot) => {
      const autopilot = new firmware.Autopilot({ ...hardware, slowBoot })
      const streams = new Streams(autopilot, pace)
      const protocols = [
        new firmware.Transfer(autopilot),
        new ParameterService(autopilot, renamed(parameters, firmware.renames)),
      ]
      const services: Service[] = [streams, new CommandService(autopilot, streams), ...protocols]
      return { autopilot, services: autopilot.terrain ? [...services, autopilot.terrain] : services }
    }
    this.running = this.boot(parts.slowBoot)
  }

  get autopilot(): Autopilot<P> {
    return this.running.autopilot
  }

  get body(): P['body'] {
    return this.autopilot.body
  }

  /** Keeps the missions and parameters, forgets the rest, and boots slowly. The motors stop, even in the air. */
  reboot(): void {
    this.running = this.boot(true)
    this.rebootingS = REBOOT_S
  }

  step(): void {
    this.body.battery.drainFactor = this.faults.drainFactor
    if (this.wasPowered && this.faults.poweredOff) this.reboot()
    this.wasPowered = !this.faults.poweredOff
    if (this.wasPowered) this.rebootingS -= STEP_S
    if (this.isUp) this.autopilot.step()
    this.body.step()
    for (const service of this.running.services) service.step?.()
  }

  tick(linkS: number): void {
    this.radio.tick(linkS)
    if (!this.isUp) return
    this.autopilot.tick(linkS)
    for (const service of this.running.services) service.tick?.(linkS)
  }

  private get isUp(): boolean {
    return this.rebootingS <= 0
  }

  private receive(frame: Frame): void {
    const message = decodeMessage(frame)
    if (!message || !this.isUp || !this.isAddressee(message)) return
    const { autopilot, services } = this.running
    const sender = { targetSystem: frame.systemId, targetComponent: frame.componentId }
    if (message instanceof minimal.Heartbeat && autopilot.isStation(frame.systemId, message.type))
      autopilot.station.hear()
    if (message instanceof common.TimeSync && message.tc1 === 0n) {
      const tc1 = uptimeUs(autopilot) * 1000n + 1n
      this.radio.toStation(create(common.TimeSync, { ...sender, tc1, ts1: message.ts1 }))
    }
    for (const service of services) service.receive(message, sender)
  }

  private isAddressee(message: Message): boolean {
    const { targetSystem, targetComponent } = message as { targetSystem?: number; targetComponent?: number }
    return (
      (!targetSystem || targetSystem === this.systemId) && (!targetComponent || targetComponent === AUTOPILOT_COMPONENT)
    )
  }
}
