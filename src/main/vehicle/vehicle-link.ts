import { minimal } from 'node-mavlink'
import type { Frame } from '../link/frame'
import { Link, type LinkOptions } from '../link/link'
import { decodePayload } from '../link/messages'
import { Contact } from './state/contact'
import { identify } from './state/identity'
import { Vehicle } from './vehicle'

export interface VehicleLinkOptions extends Omit<LinkOptions, 'onFrame'> {
  onFound?(vehicle: Vehicle): void
}

/** A link and the vehicles that have been found on it by their heartbeats. */
export class VehicleLink {
  readonly link: Link
  /** By system id. */
  readonly vehicles = new Map<number, Vehicle>()

  constructor(private readonly options: VehicleLinkOptions) {
    this.link = new Link({ ...options, onFrame: (frame, peer) => this.route(frame, peer) })
  }

  close(): Promise<void> {
    for (const vehicle of this.vehicles.values()) vehicle.close()
    return this.link.close()
  }

  private route(frame: Frame, peer: string): void {
    const vehicle = this.vehicles.get(frame.systemId)
    if (!vehicle) this.discover(frame, peer)
    else if (frame.componentId === vehicle.contact.componentId) vehicle.receive(frame, peer)
    else vehicle.receiveFromPayload(frame)
  }

  private discover(frame: Frame, peer: string): void {
    // System id 0 addresses every vehicle at once.
    if (frame.messageId !== minimal.Heartbeat.MSG_ID || frame.systemId === 0) return
    const identity = identify(decodePayload(minimal.Heartbeat, frame.payload))
    if (!identity) return
    const vehicle = new Vehicle(new Contact(this.link, this.options.clock, frame, peer), identity)
    this.vehicles.set(frame.systemId, vehicle)
    vehicle.receive(frame, peer)
    this.options.onFound?.(vehicle)
  }
}
