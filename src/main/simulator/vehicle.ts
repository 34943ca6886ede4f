import { common, minimal } from 'node-mavlink'
import { Random } from '@shared/random'
import { decodeMessage, type Frame } from '../link/frame'
import { create, type Message } from '../link/messages'
import type { Autopilot } from './autopilot/autopilot'
import type { Hardware } from './autopilot/hardware'
import { FaultSchedule, NO_FAULTS } from './faults'
import type { Firmware } from './firmware/firmware'
import type { Pilot } from './guidance/pilot'
import { speedupParameter, type Pace } from './pace'
import { CommandService } from './protocol/command-service'
import { ParameterService } from './protocol/parameter-service'
import type { Service } from './protocol/service'
import { AUTOPILOT_COMPONENT, Radio } from './radio'
import { Streams } from './telemetry/streams'
import { uptimeUs } from './telemetry/units'

export interface VehicleOptions<P extends Pilot> extends Pick<
  Hardware<P>,
  'pilot' | 'environment' | 'missionCapacity' | 'slowBoot'
> {
  systemId: number
  firmware: Firmware<P>
  seed: number
  pace: Pace
}

/** A body, its firmware and its radio. */
export class Vehicle<P extends Pilot = Pilot> {
  readonly systemId: number
  readonly faults = { ...NO_FAULTS }
  readonly schedule = new FaultSchedule(this.faults)
  readonly radio: Radio
  private readonly boot: () => { autopilot: Autopilot<P>; services: Service[] }
  private running: ReturnType<typeof this.boot>

  constructor({ systemId, firmware, seed, pace, ...parts }: VehicleOptions<P>) {
    this.systemId = systemId
    this.radio = new Radio(systemId, this.faults, new Random(seed * 256 + systemId), (frame) => this.receive(frame))
    const hardware: Hardware<P> = {
      ...parts,
      memory: {
        parameters: { ...firmware.parameters, SIM_SPEEDUP: speedupParameter(pace) },
        mission: [],
        fence: [],
        rally: [],
      },
      conditions: this.faults,
      send: (message) => this.radio.toStation(message),
      reboot: () => this.reboot(),
    }
    this.boot = () => {
      const autopilot = new firmware.Autopilot(hardware)
      const streams = new Streams(autopilot, pace)
      const protocols = [new firmware.Transfer(autopilot), new ParameterService(autopilot)]
      return { autopilot, services: [streams, new CommandService(autopilot, streams), ...protocols] }
    }
    this.running = this.boot()
  }

  get autopilot(): Autopilot<P> {
    return this.running.autopilot
  }

  get body(): P['body'] {
    return this.autopilot.body
  }

  /** Keeps the missions and parameters, and forgets the rest. The motors stop, even in the air. */
  reboot(): void {
    this.running = this.boot()
  }

  step(): void {
    this.body.battery.drainFactor = this.faults.drainFactor
    this.autopilot.step()
    this.body.step()
    for (const service of this.running.services) service.step?.()
  }

  tick(linkS: number): void {
    this.radio.tick(linkS)
    this.autopilot.tick(linkS)
    for (const service of this.running.services) service.tick?.(linkS)
  }

  private receive(frame: Frame): void {
    const message = decodeMessage(frame)
    if (!message || !this.isAddressee(message)) return
    const { autopilot, services } = this.running
    const sender = { targetSystem: frame.systemId, targetComponent: frame.componentId }
    if (message instanceof minimal.Heartbeat && message.type === minimal.MavType.GCS) autopilot.stationSilentS = 0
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
